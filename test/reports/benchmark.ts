// The reports of a large matrix: node --require ts-node/register test/reports/benchmark.ts
import { execFileSync } from "node:child_process";
import { statSync, utimesSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";
import { SECTIONS } from "../../harness/features/sections";
import { publishFolder } from "../../harness/reports/publish";
import { scratch } from "../support/cli";
import { run, scenario } from "./samples";

const [TARGETS, SCENARIOS, FAILING] = [10, 3000, 0.8];
const WORDS = "oak elm ash fir yew pine birch larch maple cedar alder hazel willow poplar".split(" ");
const KEYS = "C-a C-e C-w C-y C-k C-b M-b M-d M-y DEL".split(" ");

let seed = 1;
const random = () => (seed = (seed * 48271) % 0x7fffffff) / 0x7fffffff;
const pick = <Item>(items: Item[]) => items[Math.floor(random() * items.length)];
const words = (count: number) => Array.from({ length: count }, () => pick(WORDS)).join(" ");

const plans = Array.from({ length: SCENARIOS }, (_, line) => {
  const [text, keys] = [words(4), [pick(KEYS), pick(KEYS), pick(KEYS), pick(KEYS)]];
  const steps = [`When I type "${text}"`, `And I press "${keys.join(" ")}"`, `Then the line is "${words(3)}‸"`];
  const section = Object.keys(SECTIONS)[Math.floor(line / 240)];
  const place = { section, rule: `rule.${Math.floor(line / 5)}`, tier: line % 15 < 10 ? "manual" : "observed" };
  return { name: `${words(7)} ${line}`, text, keys, more: { ...place, steps, line } };
});

function resultOf({ name, text, keys, more }: (typeof plans)[number]) {
  if (random() > FAILING) return scenario(name, "passed", more);
  const typing = [...text].map((input, at) => ({ input, screen: [`> ${text.slice(0, at + 1)}‸`] }));
  const frames = [...typing, ...keys.map((input) => ({ input, screen: [`> ${words(2)}‸${words(2)}`] }))];
  const { screen } = frames[frames.length - 1];
  const seen = {
    keys: `"${text}" ${keys.join(" ")}`,
    expected: `${text}‸`,
    actual: screen[0].slice(2),
    screen,
    frames,
  };
  return scenario(name, "failed", { ...more, failure: { ...scenario(name, "failed").failure, ...seen } });
}

async function time(what: string, action: () => unknown) {
  const [start, used] = [performance.now(), process.cpuUsage()];
  await action();
  const cpu = Object.values(process.cpuUsage(used)).reduce((sum, part) => sum + part) / 1000;
  console.log(`${what}: ${Math.round(performance.now() - start)} ms (${Math.round(cpu)} ms of this process's CPU)`);
}

async function main() {
  const names = Array.from({ length: TARGETS }, (_, index) => `target-${index}`);
  const out = scratch(
    Object.fromEntries(names.map((name) => [`${name}/results.json`, JSON.stringify(run(name, plans.map(resultOf)))])),
  );
  const megabytes = (...paths: string[]) =>
    (paths.reduce((sum, path) => sum + statSync(path).size, 0) / 1e6).toFixed(1);
  await time("every report of every target", () => publishFolder(out));
  utimesSync(join(out, names[0], "results.json"), 1, 1);
  await time("the reports after one more run", () => publishFolder(out));
  const path = join(out, "index.html");
  console.log(
    `results ${megabytes(...names.map((name) => join(out, name, "results.json")))} MB, page ${megabytes(path)} MB`,
  );

  const executablePath = execFileSync("sh", ["-c", "command -v chromium"], { encoding: "utf8" }).trim();
  const browser = await chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
  const page = await browser.newPage({ offline: true });
  const until = (selector: string) => page.waitForSelector(selector);
  const go = (hash: string, selector: string) => page.evaluate(`location.hash = "${hash}"`).then(() => until(selector));
  await time("opening the page", () => page.goto(pathToFileURL(path).href).then(() => until(".matrix")));
  await time("a search that matches every scenario", () => go("q=type", ".more"));
  await time("opening a failure", () => go(`scenario=kill.word: ${plans[2000].name}`, ".player"));
  await browser.close();
}

void main();
