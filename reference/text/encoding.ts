import { decode, encode, isMeta, keysFrom, toCodes, type Bytes } from "./bytes";

/** What bytes stand for in a locale. */
export interface Encoding {
  readonly isUtf8: boolean;
  decode(bytes: Bytes): string;
  /** Gives nothing for a character that the encoding lacks. */
  encode(character: string): Bytes | undefined;
}

const UNKNOWN = "\ufffd";

export const UTF8: Encoding = { isUtf8: true, decode, encode };
export const ASCII = singleByte(() => UNKNOWN);

function singleByte(decodeMeta: (byte: Bytes) => string): Encoding {
  return {
    isUtf8: false,
    decode: (bytes) => bytes.replace(/[\x80-\xff]/g, decodeMeta),
    encode: (character) =>
      isMeta(character) ? keysFrom("\x80").find((byte) => decodeMeta(byte) === character) : character,
  };
}

/** The encoding with a name such as `UTF-8`, `iso885915` or `KOI8-R`. Of an unknown one, only ASCII is understood. */
export function encodingNamed(name: string): Encoding {
  if (/^utf-?8$/i.test(name)) return UTF8;
  const isoPart = /^iso-?8859-?(\d+)$/i.exec(name)?.[1];
  const decoder = decoderFor(isoPart ? `iso-8859-${isoPart}` : name.replace(/^koi8-?/i, "koi8-"));
  if (!decoder) return ASCII;
  // The decoder puts Windows's letters where ISO 8859 has control characters.
  return singleByte((byte) => (isoPart && byte < "\xa0" ? UNKNOWN : decoder.decode(toCodes(byte))));
}

function decoderFor(label: string): InstanceType<typeof TextDecoder> | undefined {
  try {
    return new TextDecoder(label);
  } catch {
    return undefined;
  }
}
