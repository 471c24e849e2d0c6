import { Charset } from "../../text/charset";
import { sortAsIn, sortByBytes, type Sort } from "../../text/collation";
import { ASCII, encodingNamed, type Encoding } from "../../text/encoding";
import type { System } from "./system";

/** What follows from the locale's name. Whether the machine has that locale installed makes no difference. */
export interface Locale {
  charset: Charset;
  /** For when byte-oriented is on. */
  bytewiseCharset: Charset;
  /** Bytes with the eighth bit are characters, not meta keys. */
  isEightBit: boolean;
  sort: Sort;
}

interface Category {
  name: string;
  /** Absent in the C locale. */
  language: string | undefined;
  encoding: Encoding;
}

export function localeOf(system: System): Locale {
  const { name, language, encoding } = categoryOf(system, "LC_CTYPE");
  const collation = categoryOf(system, "LC_COLLATE");
  return {
    charset: new Charset(encoding, language),
    bytewiseCharset: new Charset(encoding.isUtf8 ? ASCII : encoding, language),
    isEightBit: name !== "C" && name !== "POSIX",
    sort: collation.language ? sortAsIn(collation.language, collation.encoding.decode) : sortByBytes,
  };
}

/** Reads a name of the form `language_TERRITORY.encoding@modifier`. */
function categoryOf(system: System, variable: string): Category {
  const name = system.variable("LC_ALL") || system.variable(variable) || system.variable("LANG") || "C";
  const language = /^[a-z]{2,3}(?=[_.@]|$)/.exec(name)?.[0];
  // macOS has a locale that is named just UTF-8.
  const named = /utf-?8/i.exec(name)?.[0] ?? /\.([^@]+)/.exec(name)?.[1];
  const implied = language && (name.endsWith("@euro") ? "ISO-8859-15" : "ISO-8859-1");
  const encoding = named ?? implied;
  return { name, language, encoding: encoding ? encodingNamed(encoding) : ASCII };
}
