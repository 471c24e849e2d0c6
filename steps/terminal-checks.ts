import { Mismatch } from "../harness/session/mismatch";
import type { Session } from "../harness/session/session";
import { plural } from "../harness/support/words";
import type { Mode } from "../harness/terminal/emulator";
import type { StepDefinition } from "./definition";

const COOKED_SETTINGS = ["icanon", "echo", "isig", "icrnl", "opost"];

function checkAlert(session: Session, alert: "bells" | "flashes", wanted: boolean, complaint: string): Promise<void> {
  return session.check(({ emulator }) =>
    emulator[alert] > session.earlier[alert] === wanted ? undefined : new Mismatch(complaint),
  );
}

/** Steps that judge the terminal's bell, modes and settings. */
export const terminalChecks: StepDefinition[] = [
  {
    phrase: "the bell rings",
    kind: "check",
    run: (session) => checkAlert(session, "bells", true, "the bell did not ring"),
  },
  {
    phrase: "the bell does not ring",
    kind: "check",
    run: (session) => checkAlert(session, "bells", false, "the bell rang"),
  },
  {
    phrase: "the bell has rung {int} time(s)",
    kind: "check",
    run: (session, count: number) =>
      session.check(({ emulator: { bells } }) =>
        bells === count ? undefined : new Mismatch("the bells differ", plural(count, "bell"), plural(bells, "bell")),
      ),
  },
  {
    phrase: "the screen flashes",
    kind: "check",
    run: (session) => checkAlert(session, "flashes", true, "the screen did not flash"),
  },
  {
    phrase: "the screen does not flash",
    kind: "check",
    run: (session) => checkAlert(session, "flashes", false, "the screen flashed"),
  },
  {
    phrase: "the terminal mode {mode} is {switch}",
    kind: "check",
    run: (session, mode: Mode, wanted: boolean) =>
      session.check(({ emulator }) =>
        emulator.isOn(mode) === wanted ? undefined : new Mismatch(`${mode} mode is ${wanted ? "off" : "on"}`),
      ),
  },
  {
    phrase: "the terminal settings are restored",
    kind: "check",
    run: (session) =>
      session.check((terminal) => {
        const settings = terminal.settings();
        const actual = COOKED_SETTINGS.map((flag) => (settings.includes(flag) ? flag : `-${flag}`)).join(" ");
        const expected = COOKED_SETTINGS.join(" ");
        return actual === expected ? undefined : new Mismatch("the terminal settings differ", expected, actual);
      }),
  },
];
