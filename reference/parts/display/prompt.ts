import type { Bytes } from "../../text/bytes";

/** The part of the prompt that shares a row with the line. */
export class Prompt {
  private row: Bytes = "";
  private standIn: Bytes | undefined;

  get lastRow(): Bytes {
    return this.row;
  }

  /** Shown in its place while an argument or a search string is read. */
  get message(): Bytes | undefined {
    return this.standIn;
  }

  setLastRow(row: Bytes): void {
    this.row = row;
  }

  showMessage(message: Bytes): void {
    this.standIn = message;
  }

  clearMessage(): void {
    this.standIn = undefined;
  }
}
