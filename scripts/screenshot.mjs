// Takes a picture of an HTML report, for the README.
import { accessSync, constants, existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { pathToFileURL } from "node:url";
import { parseArgs } from "node:util";
import { chromium } from "playwright-core";

function stop(message) {
  console.error(message);
  process.exit(2);
}

function isProgram(path) {
  try {
    accessSync(path, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { dark: { type: "boolean" }, width: { type: "string", default: "1280" }, view: { type: "string" } },
});
const [report, picture] = positionals;
if (!picture) stop("usage: node scripts/screenshot.mjs INDEX.html OUT.png [--dark] [--width N] [--view '#section=…']");
if (!existsSync(report)) stop(`there is no ${report}`);

const executablePath = ["chromium", "chromium-browser", "google-chrome"]
  .flatMap((name) => (process.env.PATH ?? "").split(delimiter).map((folder) => join(folder, name)))
  .find(isProgram);
if (!executablePath) stop("there is no chromium on PATH (Debian: apt-get install chromium)");

const browser = await chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
try {
  const page = await browser.newPage({
    viewport: { width: Number(values.width), height: 400 },
    colorScheme: values.dark ? "dark" : "light",
    offline: true,
  });
  await page.goto(pathToFileURL(report).href + (values.view ?? ""));
  await page.waitForSelector("h1");
  await page.screenshot({ path: picture, fullPage: true });
} finally {
  await browser.close();
}
