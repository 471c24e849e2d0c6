// The text prompt of @clack/prompts behind the host contract. Its message is a label above the line.
import { isCancel, text } from "@clack/prompts";
import { contractOf } from "../npm/contract.mjs";

const { record } = contractOf(process.env);

async function readLines() {
  for (let line; !isCancel((line = await text({ message: "Say something" })));) record(line ?? "");
}

// At the end of input its promise is never settled, and Node would answer a top-level await with status 13.
void readLines();
