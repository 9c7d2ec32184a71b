import type { PackFiles } from "./pack";

/** In local time, as zips store it, so that the time zone makes no difference. */
const MODIFIED = new Date(2000, 0, 1);

/** The same files give the same bytes on every platform. zip.js, which reads zips, is far slower at writing many small files. */
export async function zipFiles(files: PackFiles): Promise<Uint8Array> {
  const { zipSync } = await import("fflate");
  return zipSync(Object.fromEntries([...files].sort(([a], [b]) => (a < b ? -1 : 1))), { mtime: MODIFIED });
}
