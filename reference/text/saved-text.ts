import { encode, type Bytes } from "./bytes";

const LITTLE_ENDIAN = /^(\xff\xfe|[^\0]\0)/;
const BIG_ENDIAN = /^(\xfe\xff|\0[^\0])/;

export function isUtf16(bytes: Bytes): boolean {
  return LITTLE_ENDIAN.test(bytes) || BIG_ENDIAN.test(bytes);
}

/** A file's bytes as they would be if saved plainly: not UTF-16, with no byte-order mark and with LF line ends. */
export function cleanText(bytes: Bytes): Bytes {
  const isBig = BIG_ENDIAN.test(bytes);
  const wide = isUtf16(bytes) && Buffer.from(bytes.slice(0, bytes.length & ~1), "latin1");
  const narrow = wide ? encode((isBig ? wide.swap16() : wide).toString("utf16le")) : bytes;
  return narrow.replace(/^\xef\xbb\xbf/, "").replace(narrow.includes("\n") ? /\r\n/g : /\r/g, "\n");
}
