// Follows a tutorial as its reader does, block by block.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

/** A fenced block, with the file that the sentence before it names. */
const BLOCK = /(?:`([^`\n]+)`:\n\n)?```(\w+)\n([^]*?)```/g;
const GAP = "…";
/** A reader has a terminal, where a bar takes the place of these lines. */
const PROGRESS = /^\S+: \d+\/\d+ done.*\n/gm;

interface Reader {
  cwd: string;
  env: NodeJS.ProcessEnv;
}

/** Gives the tutorial with the output that its commands have now. */
export function follow(tutorial: string, reader: Reader): string {
  return tutorial.replace(BLOCK, (block, file: string | undefined, kind: string, body: string) => {
    if (kind === "console") return block.replace(body, () => replay(body, reader));
    const path = () => join(reader.cwd, file ?? assert.fail(`no file is named for this block:\n${block}`));
    if (kind === "sh") assert.equal(run(body, reader).status, 0, body);
    else if (kind === "diff") writeFileSync(path(), patched(readFileSync(path(), "utf8"), body));
    else writeFileSync(path(), body);
    return block;
  });
}

function run(script: string, reader: Reader) {
  const { status, stdout, stderr } = spawnSync("sh", ["-ec", script], { ...reader, encoding: "utf8" });
  // Status 1 is for scenarios that fail, which the tutorial shows.
  assert.ok(status === 0 || status === 1, `${script}\n${stderr}`);
  return { status, stdout };
}

function replay(session: string, reader: Reader): string {
  return session.replace(/^\$ (.*)\n((?:(?!\$ ).*\n)*)/gm, (_, command: string, shown: string) => {
    const lines = run(command, reader)
      .stdout.replace(PROGRESS, "")
      .replace(/^\n+|\n+$/g, "")
      .split("\n");
    return [`$ ${command}`, ...cutLike(shown.split("\n").slice(0, -1), lines), ""].join("\n");
  });
}

/** Where the shown output has a gap, keeps as many lines before it and after it as are shown. */
function cutLike(shown: string[], lines: string[]): string[] {
  const gap = shown.indexOf(GAP);
  return gap < 0 ? lines : [...lines.slice(0, gap), GAP, ...lines.slice(lines.length - (shown.length - gap - 1))];
}

function patched(text: string, diff: string): string {
  const without = (sign: string) =>
    diff
      .split("\n")
      .filter((line) => !line.startsWith(sign))
      .map((line) => line.slice(1))
      .join("\n");
  assert.equal(text.split(without("+")).length, 2, `this must apply in one place:\n${diff}`);
  return text.replace(without("+"), () => without("-"));
}
