import type { TargetFile } from "../targets/schema";

/** A host to start from. Its files are in the folder of templates that has the language's name. */
export interface Skeleton {
  /** The host comes first. */
  files: [string, ...string[]];
  command: string[];
  lacks: TargetFile["lacks"];
  /** Its inputs are all the project's sources, so that a change to the editor calls for a new build. */
  build?: TargetFile["build"];
  /** What is made in the folder, for Git to ignore. */
  products: string[];
}

export const SKELETONS = {
  javascript: { files: ["host.cjs"], command: ["{node}", "{dir}/host.cjs"], lacks: ["application"], products: [] },
  python: { files: ["host.py"], command: ["python3", "{dir}/host.py"], lacks: ["application"], products: [] },
  c: {
    files: ["host.c", "stand-in.h"],
    command: ["{build}/host"],
    lacks: ["application"],
    build: { command: ["cc", "-o", "{build}/host", "host.c"], inputs: [".."], endings: [".c", ".h"] },
    products: [],
  },
  cpp: {
    files: ["host.cpp", "stand-in.hpp"],
    command: ["{build}/host"],
    lacks: ["application"],
    build: {
      command: ["c++", "-std=c++17", "-o", "{build}/host", "host.cpp"],
      inputs: [".."],
      endings: [".c", ".cc", ".cpp", ".cxx", ".h", ".hh", ".hpp", ".hxx"],
    },
    products: [],
  },
  rust: {
    files: ["host.rs", "stand_in.rs", "Cargo.toml"],
    command: ["{build}/host"],
    lacks: ["application"],
    build: {
      command: ["sh", "-c", 'cargo build --quiet --target-dir target && cp target/debug/host "$0"', "{build}"],
      inputs: [".."],
      endings: [".rs", "Cargo.toml"],
    },
    products: ["/target/"],
  },
  go: {
    files: ["host.go", "stand_in.go"],
    command: ["{build}/host"],
    lacks: ["application"],
    build: {
      command: ["sh", "-c", 'go build -o "$0/host" *.go', "{build}"],
      inputs: [".."],
      endings: [".go", "go.mod"],
    },
    products: [],
  },
  ink: {
    files: ["host.mjs", "stand-in.mjs"],
    command: ["{node}", "{dir}/host.mjs"],
    lacks: ["application", "signals"],
    products: [],
  },
} satisfies Record<string, Skeleton>;

export type Language = keyof typeof SKELETONS;
