// One Chromium for the tests of a file, and the few things that they do with it.
import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { after, afterEach, before } from "node:test";
import { pathToFileURL } from "node:url";
import { isDeepStrictEqual } from "node:util";
import { chromium, type Browser, type Page } from "playwright-core";
import { scratch } from "../support/cli";
import { report } from "./samples";

const executablePath = (process.env.PATH ?? "")
  .split(delimiter)
  .map((folder) => join(folder, "chromium"))
  .find((path) => existsSync(path));

export const skip = !executablePath && !process.env.CI && "needs chromium on PATH (Debian: apt-get install chromium)";

export const WIDE = { width: 1280, height: 800 };
export const PHONE = { width: 390, height: 800 };
const PATIENCE_MS = 30_000;

export let page: Page;

export function useBrowser() {
  const problems: string[] = [];
  let browser: Browser;
  before(async () => {
    assert.ok(executablePath, "chromium must be on PATH in CI");
    browser = await chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
    page = await browser.newPage({ offline: true, viewport: WIDE });
    page.on("pageerror", ({ message }) => problems.push(message));
    page.on("console", (message) => message.type() === "error" && problems.push(message.text()));
    page.on("request", (request) => request.isNavigationRequest() || problems.push(request.url()));
  });
  afterEach(async () => {
    await page.setViewportSize(WIDE);
    await page.emulateMedia({ colorScheme: "light" });
    assert.deepEqual(problems.splice(0), [], "the page fetches nothing, and has no errors");
  });
  after(() => browser?.close());
}

/** The page that `rlconform report` makes with these arguments. */
export function pageOf(...args: string[]): string {
  const out = scratch();
  report(...args, "--format", "html", "--out", out);
  return join(out, "index.html");
}

/** Made when it is first asked for. */
export function once<Value>(make: () => Value): () => Value {
  let made: Value | undefined;
  return () => (made ??= make());
}

/** Loads the page anew, as a link from elsewhere would. */
export async function open(path: string, route: Record<string, string> = {}) {
  await page.goto("about:blank");
  await page.goto(`${pathToFileURL(path).href}#${new URLSearchParams(route)}`);
  await page.waitForSelector("h1");
}

export async function textsOf(selector: string) {
  const texts = await page.locator(selector).allInnerTexts();
  return texts.map((text) => text.replace(/\s+/g, " ").trim());
}

/** The page draws a moment after a click or a key, so this waits for what is expected. */
export async function eventually(read: () => Promise<unknown>, expected: unknown) {
  const deadline = Date.now() + PATIENCE_MS;
  let actual = await read();
  while (!isDeepStrictEqual(actual, expected) && Date.now() < deadline) actual = await read();
  assert.deepEqual(actual, expected);
}

export const shows = (selector: string, ...texts: string[]) => eventually(() => textsOf(selector), texts);
export const arriveAt = (heading: string) => shows("h1", heading);
export const follow = (name: string | RegExp) => page.getByRole("link", { name, exact: true }).first().click();

export async function press(...keys: string[]) {
  for (const key of keys) await page.keyboard.press(key);
}

/** The first line of the label, or else the text, of what has the focus. */
export function focused() {
  return page.evaluate<string>(
    `(document.activeElement.getAttribute("aria-label") ?? document.activeElement.innerText).split("\\n")[0]`,
  );
}

/** Presses Tab until that has the focus, and fails if it takes more than `most`. */
export async function tabTo(name: string, most: number) {
  const passed: string[] = [];
  while (passed.at(-1) !== name && passed.length < most) {
    await press("Tab");
    passed.push(await focused());
  }
  assert.equal(passed.at(-1), name, `Tab went through: ${passed.join(" | ")}`);
}

/** Whether a reader sees its middle: it is in the window, and nothing lies over it. */
export function isInView(selector: string) {
  return page
    .locator(selector)
    .first()
    .evaluate((element) => {
      const { left, top, width, height } = element.getBoundingClientRect();
      return element.contains(element.ownerDocument.elementFromPoint(left + width / 2, top + height / 2));
    });
}
