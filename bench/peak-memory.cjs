// Loaded into each process of a run, it adds the most memory that the process has had, in KiB, to a file.
const { appendFileSync } = require("node:fs");

process.on("exit", () => appendFileSync(process.env.BENCH_PEAKS, `${process.resourceUsage().maxRSS}\n`));
