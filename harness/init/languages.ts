import type { TargetFile } from "../targets/schema";

/** A host to start from. Its files are in the folder of templates that has the language's name. */
export interface Skeleton {
  /** The host comes first. */
  files: [string, ...string[]];
  command: string[];
  lacks: TargetFile["lacks"];
  /** Run from the root of the project. It is no `build` of the target's, which would miss changes to the editor. */
  build?: string;
  /** What is made in the folder, for Git to ignore. */
  products: string[];
}

export const SKELETONS = {
  javascript: { files: ["host.cjs"], command: ["{node}", "{dir}/host.cjs"], lacks: ["application"], products: [] },
  python: { files: ["host.py"], command: ["python3", "{dir}/host.py"], lacks: ["application"], products: [] },
  c: {
    files: ["host.c", "stand-in.h"],
    command: ["{dir}/host"],
    lacks: ["words", "application"],
    build: "cc -o rlconform/host rlconform/host.c",
    products: ["/host"],
  },
  rust: {
    files: ["host.rs", "stand_in.rs", "Cargo.toml"],
    command: ["{dir}/target/debug/host"],
    lacks: ["words", "application"],
    build: "cargo build --manifest-path rlconform/Cargo.toml --target-dir rlconform/target",
    products: ["/target/"],
  },
} satisfies Record<string, Skeleton>;

export type Language = keyof typeof SKELETONS;
