// Stands in for getWorstTestStepResult of @cucumber/messages, and gives the same result without sorting.
const BEST_TO_WORST = ["UNKNOWN", "PASSED", "SKIPPED", "PENDING", "UNDEFINED", "AMBIGUOUS", "FAILED"];
const rankOf = ({ status }) => BEST_TO_WORST.indexOf(status);
const worseOf = (a, b) => (a.status !== b.status && rankOf(b) > rankOf(a) ? b : a);

export function getWorstTestStepResult(results) {
  return results.length > 0 ? results.reduce(worseOf) : { status: "UNKNOWN", duration: { seconds: 0, nanos: 0 } };
}
