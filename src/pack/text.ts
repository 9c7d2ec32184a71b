import { getBOMEncoding } from "@exodus/bytes/encoding-browser.js";
import { FILE_TOO_LARGE, MAX_FILE_BYTES } from "./limits";
import { InputError } from "../common/problem";

/** Decodes a file as editors save it: UTF-8, or what its byte-order mark says, with any line ending. */
export function decodeText(file: string, bytes: Uint8Array): string {
  // Some tools add a second byte-order mark, and DOS tools end a file with Ctrl+Z.
  return decodeExactly(file, bytes)
    .replace(/\r\n?/g, "\n")
    .replace(/^\uFEFF+/, "")
    .replace(new RegExp(`${String.fromCharCode(26)}$`), "");
}

/** The same with its byte-order mark and line endings kept, for a file that will be written back. */
export function decodeExactly(file: string, bytes: Uint8Array): string {
  const encoding = getBOMEncoding(bytes) ?? "utf-8";
  const text = new TextDecoder(encoding, { ignoreBOM: true }).decode(bytes);
  if (text.includes("\0")) {
    throw new InputError({
      file,
      message: "is not text, or is UTF-16 without a byte-order mark, or UTF-32. Save it as UTF-8.",
    });
  }
  try {
    new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    throw new InputError({
      file,
      line: lineAt(text, text.indexOf("\uFFFD")),
      message: `has bytes that are not ${encoding.toUpperCase()}, probably from an older code page. Save it as UTF-8.`,
    });
  }
  return text;
}

/** `decodeText` for a source or Markdown file, which has a size limit. */
export function decodeSource(file: string, bytes: Uint8Array): string {
  if (bytes.length > MAX_FILE_BYTES) throw new InputError({ file, message: FILE_TOO_LARGE });
  return decodeText(file, bytes);
}

export function lineAt(text: string, offset: number): number {
  return text.slice(0, offset).split(/\r\n?|\n/).length;
}
