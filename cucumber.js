// `npx cucumber-js` in the checkout: the steps run from source, on the target that RLCONFORM_TARGET names.
const { execFileSync } = require("node:child_process");
const { availableParallelism } = require("node:os");

// An editor is started for each scenario, which would be too slow through ts-node.
execFileSync(process.execPath, ["scripts/bundle.mjs"], { cwd: __dirname, stdio: "inherit" });
for (const name of Object.keys(process.env)) if (name.startsWith("CUCUMBER_PUBLISH")) delete process.env[name];

module.exports = {
  default: {
    requireModule: ["ts-node/register"],
    require: ["harness/runs/cucumber/index.ts"],
    parallel: availableParallelism(),
    publish: false,
  },
};
