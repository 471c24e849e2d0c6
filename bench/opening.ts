// How long report pages take to open, each against the last: node --require ts-node/register bench/opening.ts PAGE…
import { execFileSync } from "node:child_process";
import { statSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { chromium, type Browser } from "playwright-core";
import { textTable } from "../harness/reports/table";
import { medians } from "./measuring";

const ROUNDS = 9;
const PAINTED = "new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)))";

/** Until its first table is painted. Each page has a new context, so nothing is cached. */
async function timeOpening(browser: Browser, path: string): Promise<number> {
  const page = await browser.newPage({ offline: true });
  await page.goto(pathToFileURL(path).href);
  await page.waitForFunction('document.querySelector("table")');
  const ms = await page.evaluate<number>(`${PAINTED}.then(() => performance.now())`);
  await page.close();
  return ms;
}

async function main(paths: string[]): Promise<void> {
  if (paths.length === 0) throw new Error("name the pages to open");
  const sizes = paths.map((path) => `${(statSync(path).size / 1e6).toFixed(1)} MB`);
  const executablePath = execFileSync("sh", ["-c", "command -v chromium"], { encoding: "utf8" }).trim();
  const browser = await chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
  const measures = paths.map((path) => () => timeOpening(browser, path));
  const times = await medians(ROUNDS, measures).finally(() => browser.close());
  const rows = times.map((ms, index) => [
    paths[index] ?? "",
    sizes[index] ?? "",
    `${ms.toFixed(0)} ms`,
    (ms / (times.at(-1) ?? ms)).toFixed(2),
  ]);
  console.log(textTable([["page", "size", "opens in", "ratio"], ...rows]));
}

main(process.argv.slice(2)).catch((error: Error) => {
  console.error(`bench: ${error.message}`);
  process.exitCode = 1;
});
