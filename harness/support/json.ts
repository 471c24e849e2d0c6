import { findNodeAtLocation, parseTree, printParseErrorCode, type Node, type ParseError } from "jsonc-parser";
import type { z } from "zod";
import { UsageError } from "./errors";
import { readText } from "./files";

/** Reads a JSON file and checks it against a schema. Every complaint has its file and line. */
export function readJson<Schema extends z.ZodType>(path: string, schema: Schema): z.output<Schema> {
  const text = readText(path);
  const at = (offset = 0): string => `${path}:${text.slice(0, offset).split("\n").length}`;
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch {
    const errors: ParseError[] = [];
    parseTree(text, errors, { disallowComments: true });
    const [first] = errors;
    const cause = first ? printParseErrorCode(first.error).replace(/(?<=.)[A-Z]/g, " $&") : "syntax error";
    throw new UsageError(`${at(first?.offset)}: not valid JSON: ${cause.toLowerCase()}`);
  }
  const checked = schema.safeParse(value);
  if (checked.success) return checked.data;

  const tree = parseTree(text);
  const complaints = checked.error.issues.slice(0, 10).map((issue) => {
    const location = issue.path.filter((key) => typeof key !== "symbol");
    const culprit = issue.code === "unrecognized_keys" ? [...location, ...issue.keys.slice(0, 1)] : location;
    const field = location.length > 0 ? `${location.join(".")}: ` : "";
    return `${at(nearestNode(tree, culprit)?.offset)}: ${field}${issue.message}`;
  });
  throw new UsageError(complaints.join("\n"));
}

function nearestNode(tree: Node | undefined, location: (string | number)[]): Node | undefined {
  if (!tree || location.length === 0) return tree;
  return findNodeAtLocation(tree, location) ?? nearestNode(tree, location.slice(0, -1));
}
