import type { ZipWriterConstructorOptions } from "@zip.js/zip.js/lib/zip-core-native.js";
import type { PackFiles } from "./pack";

/** Nothing here depends on the clock or the time zone. */
const OPTIONS: ZipWriterConstructorOptions = {
  // In local time, as zips store it.
  lastModDate: new Date(2000, 0, 1),
  extendedTimestamp: false,
  useWebWorkers: false,
  // The sizes come before the data, for course sites that read a zip as a stream.
  dataDescriptor: false,
};

/**
 * Node and each browser compress a little differently. With `isSameEverywhere` the library's own code does it, which
 * takes several times as long.
 */
export async function zipFiles(files: PackFiles, { isSameEverywhere = false } = {}): Promise<Uint8Array> {
  const { Uint8ArrayReader, Uint8ArrayWriter, ZipWriter } =
    await import("@zip.js/zip.js/lib/zip-core-native.js");
  const zip = new ZipWriter(new Uint8ArrayWriter(), { ...OPTIONS, useCompressionStream: !isSameEverywhere });
  for (const [path, bytes] of [...files].sort(([a], [b]) => (a < b ? -1 : 1)))
    await zip.add(path, new Uint8ArrayReader(bytes));
  return zip.close();
}
