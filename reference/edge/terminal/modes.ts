import type { Editor } from "../../editor/editor";
import { ESC } from "../../text/bytes";
import type { InputStream } from "./streams";

/** Switches the terminal into the state that editing needs, and back. */
export class Modes {
  private undo: string | undefined;
  private wasRaw = false;

  constructor(
    private readonly editor: Editor,
    private readonly input: InputStream,
    /** No terminal sends the keys, so there is none to switch. */
    private readonly isPiped: boolean,
  ) {}

  get isPasteOn(): boolean {
    return this.undo?.includes(`${ESC}[?2004l`) === true;
  }

  enter(): void {
    if (this.undo !== undefined || this.isPiped) return;
    const { settings, capabilities, display } = this.editor;
    const [keypad, paste] = [settings.flag("enable-keypad"), settings.flag("enable-bracketed-paste")];
    this.wasRaw = this.input.isRaw === true;
    this.input.setRawMode?.(true);
    display.write(((keypad && capabilities.keypadOn) || "") + (paste ? `${ESC}[?2004h` : ""));
    this.undo = (paste ? `${ESC}[?2004l\r` : "") + ((keypad && capabilities.keypadOff) || "");
  }

  /** GNU Readline follows the end of bracketed paste with a carriage return, which is for when it `isLeaving`. */
  leave(isLeaving = true): void {
    if (this.undo === undefined) return;
    this.editor.display.write(isLeaving ? this.undo : this.undo.replace("\r", ""));
    if (isLeaving && this.isPasteOn) this.editor.display.returnedToMargin();
    this.undo = undefined;
    if (!this.input.destroyed) this.input.setRawMode?.(this.wasRaw);
  }
}
