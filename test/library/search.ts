/** FC_RUNS and FC_SEED make a longer or a different search. */
export const SEARCH = { seed: Number(process.env.FC_SEED ?? 1), numRuns: Number(process.env.FC_RUNS ?? 200) };
