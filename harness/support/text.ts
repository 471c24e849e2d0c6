// Control characters, the marks that reorder text, and what XML cannot hold. Tabs and line feeds are harmless.
const UNSAFE = /[\0-\x08\x0b-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ufffe\uffff\p{Surrogate}]/gu;
const CONTROL_PICTURES = 0x2400;

/** Text that no terminal, page or XML reader acts on: ESC becomes ␛, and a character with no picture `{U+009B}`. */
export function visible(text: string): string {
  return text.replace(UNSAFE, (character) => {
    const code = character.charCodeAt(0);
    if (code < 0x20) return String.fromCharCode(CONTROL_PICTURES + code);
    return code === 0x7f ? "␡" : `{U+${code.toString(16).toUpperCase().padStart(4, "0")}}`;
  });
}

/** The same, kept to one line. */
export function visibleLine(text: string): string {
  return visible(text).replaceAll("\n", "␊");
}

export function clip(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length).replace(/\p{Surrogate}$/u, "")}…` : text;
}
