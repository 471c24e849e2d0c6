import { createRequire } from "node:module";
import type * as Cucumber from "@cucumber/cucumber";

const CUCUMBER_FILE = /[\\/]@cucumber[\\/]cucumber[\\/]lib[\\/]/;

/**
 * Steps must be registered with the copy of Cucumber that is running, which may be the user's own and of another
 * release than ours. That copy is the one that was loaded first, since it is what loads the steps.
 */
export function runningCucumber(): typeof Cucumber {
  const loadedFile = Object.keys(require.cache).find((path) => CUCUMBER_FILE.test(path));
  return createRequire(loadedFile ?? __filename)("@cucumber/cucumber") as typeof Cucumber;
}
