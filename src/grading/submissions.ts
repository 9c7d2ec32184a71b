/** A class's files, each with who uploaded it, and with its copies. */
import CRC32 from "crc-32";
import type { Gradebook } from "./gradebook";
import { groupBy } from "../common/group-by";
import type { MarkedFile } from "./marking";
import { uploaderOf, type Origin } from "./origin";
import { originsOf } from "./origins-of-files";

/** One thing that was handed in, however many times it was added. */
export interface Submission<File extends MarkedFile = MarkedFile> {
  /** The same in every run over the same files. */
  readonly key: string;
  readonly file: File;
  readonly copies: readonly File[];
  readonly origin?: Origin;
}

export function submissionsOf<File extends MarkedFile>(
  files: readonly File[],
  book?: Gradebook,
): Submission<File>[] {
  const origins = originsOf(files, book);
  const byContent = groupBy(origins, ([file]) => [contentOf(file)]);
  const keyOf = (file: File): string => {
    const own = origins.get(file);
    // The same file may have been uploaded and also sent by e-mail.
    const uploads = own ? [own] : (byContent.get(contentOf(file)) ?? []).map(([, origin]) => origin);
    const uploaders = [...new Set(uploads.map(uploaderOf))];
    return `${uploaders.length === 1 ? uploaders.join() : ""} ${contentOf(file)}`;
  };
  const uploadOf = (file: File): number => origins.get(file)?.upload ?? (origins.has(file) ? 0 : -1);
  return [...groupBy(files, (file) => [keyOf(file)])].flatMap(([key, same]) => {
    const [file, ...copies] = same.sort((a, b) => uploadOf(b) - uploadOf(a) || a.file.length - b.file.length);
    return file ? { key, file, copies, origin: origins.get(file) } : [];
  });
}

/** Stands for a submission on the command line, where a file's name may be unsafe to paste. */
export function labelOf({ key }: Submission): string {
  return (CRC32.str(key) >>> 0).toString(16).padStart(8, "0");
}

function contentOf({ file, learner, id, exported, fingerprint, problem }: MarkedFile): string {
  const isNamed = problem === undefined && learner !== undefined;
  return JSON.stringify([isNamed ? learner : file, id, exported, fingerprint]);
}
