import type { Bytes } from "../text/bytes";

/** The keyboard macro. Only keys that are looked up in a keymap go into it, and those that a command adds itself. */
export class MacroRecorder {
  isRecording = false;
  /** There is a macro, though it may be empty. */
  isDefined = false;
  private keys: Bytes = "";
  private commandStart = 0;

  /** A macro is a C string to GNU Readline, so C-@ ends it. */
  get macro(): Bytes {
    return this.keys.replace(/\0[^]*/, "");
  }

  start(appends: boolean): void {
    if (!appends) this.keys = "";
    this.isRecording = this.isDefined = true;
  }

  add(keys: Bytes): void {
    if (this.isRecording) this.keys += keys;
  }

  dropLastKey(): void {
    if (this.isRecording) this.keys = this.keys.slice(0, -1);
  }

  startCommand(): void {
    this.commandStart = this.keys.length;
  }

  forget(): void {
    this.keys = "";
    this.isRecording = this.isDefined = false;
  }

  /** Ends the recording, without the keys of the command that does so. */
  stop(): void {
    this.keys = this.keys.slice(0, this.commandStart);
    this.isRecording = false;
  }
}
