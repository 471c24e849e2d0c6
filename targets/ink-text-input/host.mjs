// ink-text-input behind the host contract, after a prompt as in its manual.
import { Box, render, Text } from "ink";
import TextInput from "ink-text-input";
import { createElement as h, useState } from "react";
import { contractOf } from "../npm/contract.mjs";
import { untilExit } from "../npm/ink.mjs";
import { host } from "../warm";

function Host({ prompt, record }) {
  const [value, onChange] = useState("");
  const onSubmit = (line) => {
    record(line);
    onChange("");
  };
  return h(Box, null, h(Box, { flexShrink: 0 }, h(Text, null, prompt)), h(TextInput, { value, onChange, onSubmit }));
}

await host((environment, { input, output }) =>
  untilExit(render(h(Host, contractOf(environment)), { stdin: input, stdout: output, patchConsole: false }), input),
);
