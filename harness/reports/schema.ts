import { z } from "zod";
import { resultsSchema } from "../model/results";

/** The JSON Schema of results.json. It allows further fields, since a later release may add some to the same format. */
export function resultsJsonSchema(): string {
  const { $schema, ...schema } = z.toJSONSchema(resultsSchema, { io: "input" });
  return `${JSON.stringify({ $schema, title: "Results of an rlconform run", ...schema }, null, 2)}\n`;
}
