// An ESLint rule: no files, and no sibling folders, import each other in a circle. The published rules leave out type
// imports or know nothing of folders.
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import typescript from "typescript";

const ROOTS = ["harness", "steps", "reference"];

/** The folders around a file, outermost first, and then the file. */
function ancestry(file) {
  const parts = file.split(sep);
  return parts.map((_, depth) => parts.slice(0, depth + 1).join("/"));
}

/** An import joins two files, and also the two siblings, be they files or folders, at which their paths part. */
function edgesOf(importer, imported) {
  const [from, to] = [ancestry(importer), ancestry(imported)];
  const depth = from.findIndex((part, index) => part !== to[index]);
  return [
    [from.at(-1), to.at(-1)],
    [from[depth], to[depth]],
  ];
}

function importsOf(file, text, files) {
  return typescript.preProcessFile(text, true, true).importedFiles.flatMap(({ fileName, pos }) => {
    const path = join(dirname(file), fileName);
    const imported = [`${path}.ts`, `${path}.tsx`, join(path, "index.ts")].find((name) => files.has(name));
    return fileName.startsWith(".") && imported ? [{ pos, edges: edgesOf(file, imported) }] : [];
  });
}

function readProject(root) {
  const names = ROOTS.flatMap((top) =>
    readdirSync(join(root, top), { recursive: true }).map((name) => join(top, name)),
  );
  const files = new Set(names.filter((name) => /\.tsx?$/.test(name)));
  const graph = new Map();
  for (const file of files) {
    for (const [from, to] of importsOf(file, readFileSync(join(root, file), "utf8"), files).flatMap(
      ({ edges }) => edges,
    )) {
      graph.set(from, (graph.get(from) ?? new Set()).add(to));
    }
  }
  return { files, graph };
}

function shortestWay(graph, start, goal) {
  const ways = new Map([[start, [start]]]);
  for (const [node, way] of ways) {
    for (const next of graph.get(node) ?? []) if (!ways.has(next)) ways.set(next, [...way, next]);
  }
  return ways.get(goal);
}

let project;

export default {
  create: (context) => ({
    Program() {
      const { files, graph } = (project ??= readProject(context.cwd));
      const { sourceCode } = context;
      for (const { pos, edges } of importsOf(relative(context.cwd, context.filename), sourceCode.text, files)) {
        const way = edges.map(([from, to]) => shortestWay(graph, to, from)).find(Boolean);
        if (!way) continue;
        const message = `This import closes a circle: ${[way.at(-1), ...way].join(" → ")}`;
        context.report({ loc: sourceCode.getLocFromIndex(pos), message });
      }
    },
  }),
};
