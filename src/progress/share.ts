/** An attempt as text for a link: the format's version, a dot, and the code gzipped in URL-safe base64. */
import CRC32 from "crc-32";
import { gunzipSync, gzipSync, strFromU8, strToU8 } from "fflate";
import { MAX_FILE_BYTES } from "../pack/limits";

const VERSION = "1";
const EMPTY_GZIP_BYTES = 20;

export function encodeAttempt(text: string): string {
  const bytes = strToU8(text);
  if (bytes.length > MAX_FILE_BYTES) throw new Error("The code is larger than the limit of 256 KB.");
  const packed = btoa(strFromU8(gzipSync(bytes, { level: 9, mtime: 0 }), true));
  return `${VERSION}.${packed.replaceAll("+", "-").replaceAll("/", "_").replace(/=+$/, "")}`;
}

export function decodeAttempt(token: string): string {
  const [version = "", packed = ""] = token.split(".");
  if (Number(version) > Number(VERSION))
    throw new Error("It was made by a later version of Covary. Reload the page to update.");
  try {
    const gzip = strToU8(atob(packed.replaceAll("-", "+").replaceAll("_", "/")), true);
    // A gzip stream ends with the checksum and the size of its content.
    const trailer = new DataView(gzip.buffer, gzip.byteOffset + gzip.length - 8);
    const size = trailer.getUint32(4, true);
    if (version === VERSION && size <= MAX_FILE_BYTES) {
      const bytes = size === 0 ? new Uint8Array() : gunzipSync(gzip, { out: new Uint8Array(size) });
      // Zeros in the header of a stream that was cut short there must not pass for an empty text.
      if (gzip.length >= EMPTY_GZIP_BYTES && CRC32.buf(bytes) === trailer.getInt32(0, true))
        return strFromU8(bytes);
    }
  } catch {
    // Whatever is wrong with it, the remedy is the same.
  }
  throw new Error("The link is cut short or damaged. Ask for it again.");
}
