import type { Task } from "../../text/task";
import type { Action, Keymap } from "./keymap";

/** What the next keys of an unfinished command are for. */
export type Awaited = "sequence" | "argument" | "search" | "motion" | "character" | "answer" | "name" | "paste";

/** How things stood at a command's first key. */
interface Start {
  keymap: Keymap;
  argument: number | undefined;
  isFromMacro: boolean;
}

/** The motion of a vi operator. */
interface TakenMotion {
  /** The whole line has none. */
  command: string | undefined;
  /** How many of the command's keys came before the motion's. */
  keysBefore: number;
}

/** How far the present command has got, for whoever watches the editor. It has no effect on the editing. */
export class Progress {
  private began: Start | undefined;
  private bound: Action | undefined;
  private takenMotion: TakenMotion | undefined;
  private wanted: Awaited | undefined;

  /** Nothing until the first key has come. */
  get beginning(): Start | undefined {
    return this.began;
  }

  /** What the key sequence is bound to, once that is known. */
  get action(): Action | undefined {
    return this.bound;
  }

  get motion(): TakenMotion | undefined {
    return this.takenMotion;
  }

  get awaited(): Awaited | undefined {
    return this.wanted;
  }

  reset(): void {
    this.began = undefined;
    this.bound = undefined;
    this.takenMotion = undefined;
    this.wanted = undefined;
  }

  start(beginning: Start): void {
    this.began = beginning;
    this.wanted = "sequence";
  }

  /** Unless the command says otherwise, a key that it goes on to read is a character to work with. */
  noteAction(action: Action | undefined): void {
    this.bound = action;
    this.wanted = "character";
  }

  noteMotion(motion: TakenMotion): void {
    this.takenMotion = motion;
  }

  /** Runs a task whose keys are for this purpose. */
  *awaiting<Result>(purpose: Awaited, task: Task<Result>): Task<Result> {
    const outer = this.wanted;
    this.wanted = purpose;
    try {
      return yield* task;
    } finally {
      this.wanted = outer;
    }
  }
}
