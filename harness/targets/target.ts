import type { Need } from "../../steps/data/script";
import type { HostFault } from "../model/host-faults";
import type { Learnt } from "../model/learnt";
import type { Field } from "../screen/field/field";
import type { TargetFile } from "./schema";

/** A program with no host around it. It is seen only through its screen, and it executes the lines that it accepts. */
export interface PlainProgram {
  /** Its prompt, as given or as found on its screen. */
  prompt?: string;
  /** Another prompt that it may show once it has accepted a line. */
  continuationPrompt?: string;
  /** Added to its command to start it in vi mode. */
  viArguments?: string[];
  /** The user has agreed that it may execute a scenario's text. */
  allowAccept: boolean;
  /** It was seen to start as an emacs-style editor, in which C-d never accepts a line. */
  startsInEmacsMode?: boolean;
  /** It was seen to obey an init file, so its keys are taken to be Readline's or Bash's. */
  readsInitFile?: boolean;
  /** The lines that it shows above its first prompt. Absent until it has been examined. */
  banner?: string[];
  /** The temporary folder in which it was examined, which its prompt may name. */
  examinedIn?: string;
  /** It was seen not to complete a file's name. */
  completesNoFiles?: boolean;
  /** A line that it was given could not be fetched again. */
  keepsNoHistory?: boolean;
}

/** An editor that is ready to be started. It is plain data, so that it can be sent to worker processes. */
export interface Target extends Pick<
  TargetFile,
  "kind" | "timing" | "decoration" | "widths" | "focusKeys" | "onAccept"
> {
  name: string;
  version: string;
  command: string[];
  /** One start of the host may serve many scenarios. Without this each gets a new process. */
  warm?: { readsAtStart: string[]; takesAnySettings?: boolean };
  environment: Record<string, string>;
  lacks: Need[];
  readlineRelease: boolean;
  /** The arguments that select this target on the command line. */
  selector: string[];
  /** What the check before a run found its host to get wrong. */
  hostFaults?: HostFault[];
  /** What its host shows in place of the prompt that it is given. */
  ownPrompt?: string;
  /** The blanks that it puts after its prompt once the line has text. */
  promptGap?: string;
  /** It was seen to ask for a key protocol, which it may do only some time after its prompt. */
  asksForKeyProtocol?: boolean;
  /** It is an input field, with this layout. */
  field?: Field;
  /** It is held to Readline's layout, whatever it is seen to draw. */
  isNeverField?: boolean;
  /** Absent for a host. */
  plain?: PlainProgram;
}

/** Nothing, for an editor that draws as Readline does. */
export function learntOf({ field, onAccept, timing }: Target): Learnt | undefined {
  const lagMs = timing.lagMs || undefined;
  return (field ?? onAccept ?? lagMs) ? { field, lagMs, onAccept } : undefined;
}
