// Stands in for your field, so that the set-up runs at once. It knows only typing, DEL, C-w, TAB, Up, RET and C-d.
import { Box, Text, useApp, useInput } from "ink";
import { createElement as h, useState } from "react";

export function Field({ prompt, history, words, onSubmit }) {
  const { exit } = useApp();
  const [line, setLine] = useState("");
  const [stepsBack, setStepsBack] = useState(0);

  useInput((input, key) => {
    if (key.return) {
      onSubmit(line);
      setLine("");
      setStepsBack(0);
    } else if (key.upArrow && stepsBack < history.length) {
      setLine(history.at(-1 - stepsBack));
      setStepsBack(stepsBack + 1);
    } else if (key.backspace || key.delete) setLine(line.replace(/.$/u, ""));
    else if (key.tab) setLine(line.replace(/\S*$/, (start) => words.find((word) => word.startsWith(start)) ?? start));
    else if (key.ctrl && input === "w") setLine(line.replace(/\S*\s*$/, ""));
    else if (key.ctrl && input === "d" && line === "") exit();
    else if (!key.ctrl && !key.meta) setLine(line + input);
  });

  return h(Box, { borderStyle: "round", paddingX: 1 }, h(Text, null, prompt, line, h(Text, { inverse: true }, " ")));
}
