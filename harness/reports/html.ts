import { createHash } from "node:crypto";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { readText } from "../support/files";
import { packageRoot } from "../support/package";
import type { Matrix } from "./matrix";
import { blockElement, INDEX_ELEMENT, ROWS_PER_BLOCK, type DetailBlock, type PageIndex } from "./page-data";
import { detailsOf } from "./page-details";
import { indexOf } from "./page-index";

/** One file that needs nothing else. No text of the results is in its markup: the script draws it all, as text. */
export function htmlPage(matrix: Matrix): string {
  const script = readText(join(packageRoot, "dist", "report-page.js"));
  const styles = readText(join(packageRoot, "dist", "report-page.css"));
  const data = [packed(INDEX_ELEMENT, indexOf(matrix))];
  for (let first = 0; first < matrix.rows.length; first += ROWS_PER_BLOCK) {
    const block = matrix.rows.slice(first, first + ROWS_PER_BLOCK).map((row) => detailsOf(row, matrix.columns));
    data.push(packed(blockElement(first), block));
  }
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; script-src ${hashOf(script)}; style-src ${hashOf(styles)}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Readline conformance</title>
<link rel="icon" href="data:,">
<style>${styles}</style>
</head>
<body>
<div id="app"></div>
<noscript>This report needs JavaScript. <code>rlconform report --format summary</code> gives its scores as Markdown.</noscript>
${data.join("\n")}
<script>${script}</script>
</body>
</html>
`;
}

function hashOf(source: string): string {
  return `'sha256-${createHash("sha256").update(source).digest("base64")}'`;
}

function packed(id: string, value: PageIndex | DetailBlock): string {
  return `<script type="text/plain" id="${id}">${gzipSync(JSON.stringify(value)).toString("base64")}</script>`;
}
