// A host: the loop around the field under test. It never helps the field. `ink` and `react` are your project's own.
// Put your component in place of the stand-in. Its frame, placeholder and painted cursor need no setting.
// If it cannot be given a history or words to complete, put "history" or "words" into "lacks" in target.json.
import { appendFileSync, readFileSync } from "node:fs";
import { render } from "ink";
import { createElement, useState } from "react";
import { Field } from "./stand-in.mjs";

const { RLCONFORM_PROMPT = "> ", RLCONFORM_HISTORY, RLCONFORM_ACCEPTED, RLCONFORM_WORDS } = process.env;
// Bytes 1 and 2 bracket the invisible parts of the prompt.
const prompt = RLCONFORM_PROMPT.replaceAll("\x01", "").replaceAll("\x02", "");
const linesOf = (path) => (path ? readFileSync(path, "utf8").split("\n").slice(0, -1) : []);
const words = linesOf(RLCONFORM_WORDS);
// The file has the oldest entry first.
const startingHistory = linesOf(RLCONFORM_HISTORY);

function Host() {
  const [history, setHistory] = useState(startingHistory);
  function onSubmit(line) {
    if (RLCONFORM_ACCEPTED) appendFileSync(RLCONFORM_ACCEPTED, `${line}\0`);
    if (line !== "") setHistory([...history, line]);
  }
  return createElement(Field, { prompt, history, words, onSubmit });
}

render(createElement(Host));
