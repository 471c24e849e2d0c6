// Plays a parsed scenario on the headless editor, which is given what the host contract gives an editor.
import assert from "node:assert/strict";
import { posix } from "node:path";
import { createHeadlessEditor } from "../../reference/headless";
import { writesOf } from "../../steps/data/action";
import type { Check } from "../../steps/data/check";
import { scriptOf, type Script, type Statement } from "../../steps/data/script";
import { CURSOR } from "../../steps/data/terminal";
import { isLoneEscape, PASTE_END, PASTE_START } from "../../steps/keys/keys";
import { toBytes } from "../../steps/keys/notation";

const ACTIONS = ["type", "press", "paste", "send", "resize", "wait", "replace-init-file", "click", "wheel", "focus"];
const CHECKS = ["line", "accepted", "accepted-repeats", "bell", "end-of-input"];

const withPaths = (text: string) => text.replace(/\{(home|work|inputrc)\}/g, "/$1");
const textOf = (written: string) => toBytes(withPaths(written)).toString();
/** As a line check has control characters. */
const spelt = (text: string) =>
  text.replace(/[\0-\x08\x0b-\x1f\x7f]/g, (key) => `^${String.fromCharCode(key.charCodeAt(0) ^ 0x40)}`);

/** Whether it has something to check, and needs no terminal driver, signal, process or special file. */
export function isPlayable({ setup, actions, checks }: Script): boolean {
  const setsDriver = Object.keys(setup.specialKeys).length > 0 || setup.echo === false || setup.flowControl;
  if (setup.pipedInput !== undefined) return false;
  if (setsDriver || setup.staysBusy || setup.files.some((name) => /\|$| -> /.test(name))) return false;
  return actions.every(({ kind }) => ACTIONS.includes(kind)) && checks.some(({ kind }) => CHECKS.includes(kind));
}

/** Checks of the screen are passed over. `wait` lets so much time pass. */
export function playHeadless(statements: Statement[], edition, wait: (ms: number) => void): void {
  const { setup, actions } = scriptOf(statements);
  const { environment, words } = setup;
  const place = (name: string) => posix.resolve("/work", withPaths(name).replace(/^~\//, "/home/"));
  const files = Object.fromEntries(Object.entries(setup.contents).map(([name, text]) => [place(name), text]));
  const paths = setup.files.map((name) => place(name.replace(/\*$/, "")) + (name.endsWith("/") ? "/" : ""));
  paths.push("/work/", "/home/", ...Object.keys(files));
  files["/inputrc"] = setup.initFile;
  const accepted: string[] = [];
  let hasRung = false;
  let hasEnded = false;
  const editor = createHeadlessEditor({
    edition,
    name: environment.RLCONFORM_APP ?? undefined,
    env: { HOME: "/home", ...environment } as Record<string, string>,
    history: setup.history.map(withPaths),
    initText: actions.some(({ kind }) => kind === "replace-init-file")
      ? "$include /inputrc"
      : withPaths(setup.initFile),
    readInclude: (path) => files[place(path)] && withPaths(files[place(path)]),
    listFolder(path) {
      const folder = posix.join(place(path), "/");
      const inside = paths.filter((each) => each.startsWith(folder));
      return inside.length > 0
        ? inside.flatMap((each) => /^[^/]+\/?/.exec(each.slice(folder.length)) ?? [])
        : undefined;
    },
    complete: ({ word }) => words?.filter((each) => each.startsWith(word)),
    keepInHistory: (line) => line !== "",
    onAccept: (line) => accepted.push(line),
    onBell: () => (hasRung = true),
    onEnd: () => (hasEnded = true),
  });
  editor.resize(setup.size);
  if (setup.startingText) editor.setText(setup.startingText);
  if (setup.typedAhead) editor.feed(setup.typedAhead);
  const pasteSetting = /enable-bracketed-paste (on|off)/.exec(setup.initFile)?.[1];
  const bracketsPastes = pasteSetting ? pasteSetting === "on" : edition >= "8" && environment.TERM !== "dumb";

  function verify(check: Check) {
    if (check.kind === "accepted") assert.deepEqual(accepted, check.lines.map(textOf));
    if (check.kind === "accepted-repeats") assert.deepEqual(accepted, [textOf(check.text).repeat(check.times)]);
    if (check.kind === "bell") assert.equal(hasRung, check.wanted);
    if (check.kind === "end-of-input") assert.ok(hasEnded);
    if (check.kind !== "line") return;
    const { text, point, message = "" } = editor;
    const marked = check.text.includes(CURSOR) ? text.slice(0, point) + CURSOR + text.slice(point) : text;
    assert.equal(spelt(message + marked).trimEnd(), spelt(textOf(check.text)).trimEnd());
  }

  for (const statement of statements) {
    if ("check" in statement) verify(statement.check);
    if (!("action" in statement)) continue;
    const { action } = statement;
    hasRung = false;
    if (action.kind === "resize") editor.resize(action);
    if (action.kind === "replace-init-file") files["/inputrc"] = action.text;
    if (action.kind === "wait") wait(action.ms);
    for (const keys of writesOf(action, environment.TERM ?? undefined)) {
      editor.feed(action.kind === "paste" && bracketsPastes ? PASTE_START + keys.toString() + PASTE_END : keys);
      if (isLoneEscape(keys)) editor.flush();
    }
  }
}
