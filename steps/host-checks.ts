import { Mismatch } from "../harness/session/mismatch";
import type { Session } from "../harness/session/session";
import { describeExit } from "../harness/session/startup";
import { toBytes, toNotation } from "../harness/terminal/notation";
import type { Exit } from "../harness/terminal/pty";
import type { StepDefinition } from "./definition";

function checkAccepted(session: Session, lines: string[]): Promise<void> {
  const draw = (all: Buffer[]): string => all.map((line) => `"${toNotation(line)}"`).join(", ") || "none";
  const expected = lines.map((line) => toBytes(session.sandbox.expand(line)));
  return session.check(() => {
    const actual = session.sandbox.acceptedLines();
    if (actual.length === expected.length && expected.every((line, index) => actual[index]?.equals(line)))
      return undefined;
    return new Mismatch("the accepted lines differ", draw(expected), draw(actual));
  });
}

function checkExit(session: Session, wanted: Exit | undefined): Promise<void> {
  const describe = (exit: Exit | undefined): string => (exit ? describeExit(exit) : "is still running");
  session.expectsExit ||= wanted !== undefined;
  return session.check(({ exit }) =>
    describe(exit) === describe(wanted)
      ? undefined
      : new Mismatch(`the editor ${describe(exit)}`, `it ${describe(wanted)}`),
  );
}

/** Steps that judge what the editor handed to its host. */
export const hostChecks: StepDefinition[] = [
  { phrase: "the accepted line(s) is/are {strings}", kind: "check", needs: "accepted-lines", run: checkAccepted },
  {
    phrase: "no line is accepted",
    kind: "check",
    needs: "accepted-lines",
    run: (session) => checkAccepted(session, []),
  },
  {
    phrase: "the input ends",
    kind: "check",
    gives: () => ({ isExit: true }),
    run: (session) => checkExit(session, { status: 0 }),
  },
  { phrase: "the editor is still running", kind: "check", run: (session) => checkExit(session, undefined) },
  {
    phrase: "the editor is killed by {word}",
    kind: "check",
    needs: "signals",
    run: (session, signal: string) => checkExit(session, { status: 0, signal }),
  },
];
