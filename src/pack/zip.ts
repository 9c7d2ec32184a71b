import CRC32 from "crc-32";
import { strToU8, unzipSync, zipSync, type UnzipFileInfo } from "fflate";
import { MAX_PACK_BYTES, PACK_TOO_LARGE } from "./limits";
import type { PackFiles } from "./pack";
import { tidyPath } from "./paths";
import { InputError, messageOf } from "./problem";

/** A fixed date, in local time as zips store it, so that the same files always give the same bytes. */
const STAMP = new Date(2000, 0, 1);

/** Info-ZIP's `unzip` garbles UTF-8 names in a zip that says it was made on DOS, which is fflate's default. */
const UNIX_FILE = { os: 3, attrs: 0o100644 * 2 ** 16 };

export function zipFiles(files: PackFiles): Uint8Array {
  const sorted = [...files].sort(([a], [b]) => (a < b ? -1 : 1));
  return zipSync(Object.fromEntries(sorted), { mtime: STAMP, ...UNIX_FILE });
}

/** Unpacks a zip in memory, refusing it before the entry that would take it past the size limit. */
export function unzipFiles(name: string, zip: Uint8Array): PackFiles {
  let total = 0;
  // fflate never writes more than an entry's declared size, so a false declaration gains nothing.
  const admit = (entry: UnzipFileInfo): boolean => {
    if (/[\\/]$/.test(entry.name) || !tidyPath(entry.name)) return false;
    total += entry.compression === 0 ? entry.size : entry.originalSize;
    if (total > MAX_PACK_BYTES) throw new InputError({ file: name, message: PACK_TOO_LARGE });
    return true;
  };
  try {
    const entries = Object.entries(unzipSync(zip, { filter: admit }));
    const checksums = checksumsIn(zip);
    const [damaged] = entries.find(([, bytes]) => !checksums.has(CRC32.buf(bytes))) ?? [];
    if (damaged !== undefined) throw new Error(`${damaged} does not match its checksum`);
    return new Map(entries.map(([path, bytes]) => [repairName(path), bytes]));
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError({
      file: name,
      message: `is not a zip file, or is damaged (${messageOf(error)}). Zip the pack's folder again.`,
    });
  }
}

/** fflate neither checks nor reports checksums, so they are read from the zip's directory records. */
function checksumsIn(zip: Uint8Array): Set<number> {
  const [signature, checksumOffset] = [0x02014b50, 16];
  const view = new DataView(zip.buffer, zip.byteOffset, zip.byteLength);
  const checksums = new Set<number>();
  for (let at = 0; at + checksumOffset + 4 <= zip.length; at++) {
    if (view.getUint32(at, true) === signature) checksums.add(view.getInt32(at + checksumOffset, true));
  }
  return checksums;
}

const CP437_LETTERS = "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑ";

/** macOS writes UTF-8 names and Windows writes code page 437, neither marked; fflate reads both as Latin-1. */
function repairName(name: string): string {
  if (!/[\u0080-\u00ff]/.test(name) || /[^ -\u00ff]/.test(name)) return name;
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(strToU8(name, true));
  } catch {
    return name.replace(/[\u0080-\u00a5]/g, (letter) => CP437_LETTERS.charAt(letter.charCodeAt(0) - 0x80));
  }
}
