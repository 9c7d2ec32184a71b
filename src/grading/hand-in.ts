/** Reads whatever a class hands in. Each file becomes some work, or a problem that says what it seems to be. */
import { MAX_FILE_BYTES } from "../pack/limits";
import { isClutter, isManifest } from "../pack/paths";
import { InputError, messageOf } from "../common/problem";
import { decodeText } from "../pack/text";
import { listZip } from "../pack/unzip";
import { readBackup } from "../progress/backup";
import { readWork, type Work } from "../progress/work-file";

/** A file on a disk, in a drop or in a zip. */
export interface FileToRead {
  readonly path: string;
  readonly size: number;
  readonly read: () => Promise<Blob>;
}

/** A backup has no name in it. */
export type HandedWork = Omit<Work, "learner"> & { readonly learner?: string };

export type HandIn = { readonly file: string } & (
  | { readonly kind: "work" | "backup"; readonly works: readonly HandedWork[] }
  | { readonly kind: "problem"; readonly problem: string }
);

const MAX_HAND_IN_BYTES = 50 * 1024 * 1024;
/** A course site's zip may hold a learner's own zip, and an instructor may have zipped both. */
const MAX_ZIP_DEPTH = 3;

const KINDS: readonly (readonly [RegExp, string])[] = [
  [/\.(docx?|odt|pages|rtf)$/i, "a word processor's document"],
  [/\.pdf$/i, "a PDF"],
  [/\.(png|jpe?g|gif|heic|webp|bmp)$/i, "a picture"],
  [/\.(csv|tsv|xlsx?|ods|numbers)$/i, "a spreadsheet"],
  [/\.(html?|mhtml|webarchive)$/i, "a web page"],
  [/\.([cm]?[jt]sx?|java)$/i, "source code"],
  [/\.(7z|rar|tar|t?gz)$/i, "an archive that is not a zip"],
  [/\.(url|lnk|webloc)$/i, "a shortcut"],
];

/** The files themselves, and in place of each zip the files inside it. */
export async function withZipsOpened(files: readonly FileToRead[], depth = 0): Promise<FileToRead[]> {
  const opened: FileToRead[] = [];
  for (const file of files) {
    const refused = (problem: string): FileToRead => ({
      ...file,
      size: 0,
      read: () => Promise.reject(new InputError({ file: file.path, message: problem })),
    });
    try {
      // Only an outermost zip is read in pieces. One inside it has to be unpacked whole.
      const isOpened = /\.zip$/i.test(file.path) && (depth === 0 || file.size <= MAX_HAND_IN_BYTES);
      if (isOpened && depth >= MAX_ZIP_DEPTH)
        throw new Error(
          `is a zip inside ${depth} others, which is deeper than Covary looks. Unpack it first.`,
        );
      opened.push(...(isOpened ? await filesInZip(file, depth) : [file]));
    } catch (error) {
      opened.push(refused(problemOf(error)));
    }
  }
  return opened;
}

async function filesInZip({ path, read }: FileToRead, depth: number): Promise<FileToRead[]> {
  const inside = (await listZip(path, await read()))
    .map((each) => ({ ...each, path: each.path.replaceAll("\\", "/") }))
    .filter((each) => !each.path.split("/").some((name) => !/^\.\.?$/.test(name) && isClutter(name)));
  if (inside.length === 0) throw new Error("is an empty zip.");
  if (
    inside.some((each) => isManifest(each.path.split("/").at(-1) ?? "")) &&
    !inside.some((each) => /covary.*\.json$/.test(each.path))
  )
    throw new Error("seems to be a pack of puzzles, and not a learner's work.");
  return withZipsOpened(
    inside.map((each) => ({ ...each, path: `${path}/${each.path}` })),
    depth + 1,
  );
}

export async function readHandIn({ path: file, size, read }: FileToRead): Promise<HandIn> {
  try {
    const kind = KINDS.find(([pattern]) => pattern.test(file))?.[1];
    if (size > MAX_HAND_IN_BYTES) throw new Error(notWork(kind ?? "too large, at over 50 MB"));
    const bytes = new Uint8Array(await (await read()).arrayBuffer());
    // What is in it counts for more than its name: people rename files, and paste them into others.
    const start = new TextDecoder().decode(bytes.subarray(0, 400).filter((byte) => byte !== 0));
    const [, format] = /^[^{<]{0,8}\{\s*"format"\s*:\s*"covary-(work|progress)"/.exec(start) ?? [];
    if (format === "progress") return { file, kind: "backup", works: worksInBackup(file, bytes) };
    if (!format && (kind ?? (bytes.length > 0 && !start.includes("{"))))
      throw new Error(notWork(kind ?? kindOfContent(file, bytes)));
    return { file, kind: "work", works: [withoutExcess(readWork(file, bytes))] };
  } catch (error) {
    return { file, kind: "problem", problem: problemOf(error) };
  }
}

function notWork(kind: string): string {
  return `is not a Covary work file: it seems to be ${kind}. Learners make one with “Export work”.`;
}

function kindOfContent(file: string, bytes: Uint8Array): string {
  try {
    return /[?&]attempt=/.test(decodeText(file, bytes))
      ? "a share link, which holds one puzzle"
      : "some other text";
  } catch {
    return "some other kind of file";
  }
}

/** A backup may hold work on several packs. */
function worksInBackup(file: string, bytes: Uint8Array): HandedWork[] {
  const records = readBackup(file, bytes).puzzles.filter(
    ({ record }) => (record.answer ?? record.draft) !== undefined,
  );
  return [...new Set(records.map(({ pack }) => pack))].map((pack) => {
    const own = records.filter((each) => each.pack === pack);
    return withoutExcess({
      pack,
      exported: new Date(Math.max(...own.map(({ record }) => record.edited))).toJSON() ?? undefined,
      puzzles: own.map(({ puzzle, record: { answer, draft } }) => ({ id: puzzle, answer, draft })),
    });
  });
}

/** An answer that is over the limit stays just over it. The judge refuses it alike, and nothing has to carry the rest. */
function withoutExcess(work: HandedWork): HandedWork {
  const cut = (text?: string): string | undefined => text?.slice(0, MAX_FILE_BYTES + 1);
  return {
    ...work,
    puzzles: work.puzzles.map(({ id, answer, draft }) => ({ id, answer: cut(answer), draft: cut(draft) })),
  };
}

function problemOf(error: unknown): string {
  return error instanceof InputError
    ? error.problems.map(({ message }) => message).join(" ")
    : messageOf(error);
}
