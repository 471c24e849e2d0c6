// Brings docs/editions.md and docs/errata.md up to date with the features.
import { writeText } from "../../harness/support/files";
import { generatedPages } from "./pages";

for (const [path, text] of generatedPages()) writeText(path, text);
