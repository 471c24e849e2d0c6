import { encode, type Bytes } from "./bytes";

/** A file's bytes as they would be if saved plainly: not UTF-16, with no byte-order mark and with LF line ends. */
export function cleanText(bytes: Bytes): Bytes {
  const isLittle = /^(\xff\xfe|[^\0]\0)/.test(bytes);
  const isBig = /^(\xfe\xff|\0[^\0])/.test(bytes);
  const wide = (isLittle || isBig) && Buffer.from(bytes.slice(0, bytes.length & ~1), "latin1");
  const narrow = wide ? encode((isBig ? wide.swap16() : wide).toString("utf16le")) : bytes;
  return narrow.replace(/^\xef\xbb\xbf/, "").replace(narrow.includes("\n") ? /\r\n/g : /\r/g, "\n");
}
