// @inquirer/input behind the host contract, with the prompt for its message.
import input from "@inquirer/input";
import { contractOf } from "../npm/contract.mjs";

const { prompt, record } = contractOf(process.env);

async function readLines() {
  for (;;) record(await input({ message: prompt }));
}

// It gives up its question in this way on C-c, and when the input ends.
readLines().catch((error) => {
  if (error.name !== "ExitPromptError") throw error;
});
