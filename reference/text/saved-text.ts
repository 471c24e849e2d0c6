import { encode, toCodes, type Bytes } from "./bytes";

const LITTLE_ENDIAN = /^(\xff\xfe|[^\0]\0)/;
const BIG_ENDIAN = /^(\xfe\xff|\0[^\0])/;

export function isUtf16(bytes: Bytes): boolean {
  return LITTLE_ENDIAN.test(bytes) || BIG_ENDIAN.test(bytes);
}

function fromUtf16(bytes: Bytes): Bytes {
  const decoder = new TextDecoder(BIG_ENDIAN.test(bytes) ? "utf-16be" : "utf-16le", { ignoreBOM: true });
  return encode(decoder.decode(toCodes(bytes.slice(0, bytes.length & ~1))));
}

/** A file's bytes as they would be if saved plainly: not UTF-16, with no byte-order mark and with LF line ends. */
export function cleanText(bytes: Bytes): Bytes {
  const narrow = isUtf16(bytes) ? fromUtf16(bytes) : bytes;
  return narrow.replace(/^\xef\xbb\xbf/, "").replace(narrow.includes("\n") ? /\r\n/g : /\r/g, "\n");
}
