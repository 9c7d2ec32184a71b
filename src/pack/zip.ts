import type { ZipOptions } from "fflate";
import type { PackFiles } from "./pack";

const OPTIONS: ZipOptions = {
  // In local time, as zips store it, so that the time zone makes no difference.
  mtime: new Date(2000, 0, 1),
  // Made on Unix, with readable files. `unzip` garbles the accented names in a zip that says it is from DOS.
  os: 3,
  attrs: 0o100644 << 16,
};

/** The same files give the same bytes on every platform. zip.js, which reads zips, is far slower at writing many small files. */
export async function zipFiles(files: PackFiles): Promise<Uint8Array> {
  const { zipSync } = await import("fflate");
  return zipSync(Object.fromEntries([...files].sort(([a], [b]) => (a < b ? -1 : 1))), OPTIONS);
}
