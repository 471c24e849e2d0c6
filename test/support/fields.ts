import { join } from "node:path";
import { subjectFrom } from "./playing";

export const HOST = [process.execPath, join(__dirname, "field-host.cjs")];
export const hostWith = (habits: string, fields = {}) =>
  subjectFrom({ command: [...HOST, ...habits.split(" ")], ...fields });

export const EDITING = [
  'the line is "‸"',
  'I type "heron"',
  'I press "C-a"',
  'I type "grey "',
  'the line is "grey ‸heron"',
];
