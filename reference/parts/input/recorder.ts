import type { Bytes } from "../../text/bytes";

/** The keyboard macro. Only keys that are looked up in a keymap go into it, and those that a command adds itself. */
export class MacroRecorder {
  private recording = false;
  private defined = false;
  private keys: Bytes = "";
  private commandStart = 0;

  get isRecording(): boolean {
    return this.recording;
  }

  /** There is a macro, though it may be empty. */
  get isDefined(): boolean {
    return this.defined;
  }

  /** A macro is a C string to GNU Readline, so C-@ ends it. */
  get macro(): Bytes {
    return this.keys.replace(/\0[^]*/, "");
  }

  start(appends: boolean): void {
    if (!appends) this.keys = "";
    this.recording = true;
    this.defined = true;
  }

  add(keys: Bytes): void {
    if (this.recording) this.keys += keys;
  }

  dropLastKey(): void {
    if (this.recording) this.keys = this.keys.slice(0, -1);
  }

  startCommand(): void {
    this.commandStart = this.keys.length;
  }

  forget(): void {
    this.keys = "";
    this.recording = false;
    this.defined = false;
  }

  /** Ends the recording, without the keys of the command that does so. */
  stop(): void {
    this.keys = this.keys.slice(0, this.commandStart);
    this.recording = false;
  }
}
