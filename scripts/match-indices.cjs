// Stands in for the package regexp-match-indices, with which Cucumber matches steps: Node does the same far faster.
const withIndices = new WeakMap();

module.exports = (regexp, text) => {
  if (!withIndices.has(regexp)) withIndices.set(regexp, new RegExp(regexp, `${regexp.flags.replace("d", "")}d`));
  return withIndices.get(regexp).exec(text);
};
