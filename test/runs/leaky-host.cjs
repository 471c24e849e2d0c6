// A warm host that forgets nothing: after a "!", later editors start with "x" in the line; after a "?", a "z" kills it.
const { createInterface } = require("node:readline");
const { host } = require("../../dist/targets/warm.js");

let seen = "";

host(async (environment, { input, output }) => {
  const earlier = seen;
  const editor = createInterface({ input, output, prompt: environment.RLCONFORM_PROMPT, terminal: true });
  input.on("data", (bytes) => {
    seen += bytes;
    if (earlier.includes("?") && bytes.includes("z")) process.exit(3);
  });
  editor.on("error", () => undefined).prompt();
  if (earlier.includes("!")) editor.write("x");
  await new Promise((resolve) => input.on("end", resolve).on("close", resolve));
});
