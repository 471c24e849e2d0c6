import { unfinishedLength } from "../../steps/keys/bytes";
import { PASTE_END, PASTE_START } from "../../steps/keys/keys";

const CHARACTER = String.raw`[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[^]`;
const KEY = new RegExp(
  String.raw`^(?:\x1b\[[0-?]*[ -/]*[@-~]|\x1bO[A-Z]|\x1b(?!\x1b[\[O])(?:${CHARACTER})|${CHARACTER})`,
);
/** The person's terminal answers the editor's queries, but the editor already has the emulator's answers. */
const ANSWER = /^\x1b\[(?:\??\d+;\d+R|[?>][\d;]*c|\d+n|\??[\d;]+\$y)$/;

/** Splits what a terminal sends into keys and whole pastes, however it arrives. */
export class Keyboard {
  private unread = "";

  /** The keys that these bytes complete. */
  take(bytes: Buffer): Buffer[] {
    this.unread += bytes.toString("latin1");
    const keys: Buffer[] = [];
    for (let key = this.nextKey(); key; key = this.nextKey()) {
      this.unread = this.unread.slice(key.length);
      if (!ANSWER.test(key)) keys.push(Buffer.from(key, "latin1"));
    }
    return keys;
  }

  /** What was held back for a rest that never came. */
  rest(): Buffer[] {
    const rest = Buffer.from(this.unread, "latin1");
    this.unread = "";
    return rest.length > 0 ? [rest] : [];
  }

  private nextKey(): string | undefined {
    const { unread } = this;
    if (unread.startsWith(PASTE_START)) {
      const end = unread.indexOf(PASTE_END);
      return end < 0 ? undefined : unread.slice(0, end + PASTE_END.length);
    }
    const isUnfinished = unread.length < 4 && unfinishedLength(Buffer.from(unread, "latin1")) === unread.length;
    return isUnfinished || /^\x1b\[[0-?]+$/.test(unread) ? undefined : KEY.exec(unread)?.[0];
  }
}
