/** Reads a pack that a user brings, and stores it. Loaded only when one is brought. */
import { renderPages } from "../../publish/render-pages";
import { renderPuzzle } from "../../publish/render-puzzle";
import { summaryOf } from "../../publish/site-format";
import { MAX_PACK_BYTES, PACK_TOO_LARGE } from "../../pack/limits";
import { puzzlesOf, type Pack, type PackFiles } from "../../pack/pack";
import { packTexts } from "../../pack/pack-files";
import { mayBelongToPack, tidyPath, unreadSources } from "../../pack/paths";
import { InputError } from "../../common/problem";
import { readPack } from "../../pack/read-pack";
import { unzipPack } from "../../pack/unzip";
import { encodeFiles } from "../../pack/write";
import { zipFiles } from "../../pack/zip";
import { bytesOf, type GivenFile } from "../files/files";
import { packChanged, type OutlinedPack } from "./offered-packs";
import { pagesKey, storedPacks, packContents, type PackContent } from "../storage/stored-packs";

export interface IncomingPack {
  readonly pack: Pack;
  readonly files: PackFiles;
  readonly link?: string;
}

const DOWNLOAD_MS = 120_000;

export function readIncomingPack(files: PackFiles, link?: string): IncomingPack {
  return { pack: readPack(files), files: encodeFiles(packTexts(files)), link };
}

/** One file is taken for a zip, and several for a folder. */
export async function packFilesOf(given: readonly GivenFile[]): Promise<PackFiles> {
  const [only, second] = given;
  if (only && !second && !only.path.includes("/")) return unzipPack(only.path, only.file);
  if (given.every(({ path }) => /^[^/]+\.zip$/i.test(path)) && second) {
    throw new InputError({ file: second.path, message: "is a second zip. Open one pack at a time." });
  }
  const wanted = given.filter(({ path, file }) => tidyPath(path) && mayBelongToPack(file.name));
  if (wanted.reduce((sum, { file }) => sum + file.size, 0) > MAX_PACK_BYTES)
    throw new InputError({ file: "The folder", message: PACK_TOO_LARGE });
  const read = await Promise.all(wanted.map(async (each) => [each.path, await bytesOf(each)] as const));
  return new Map([...unreadSources(given.map(({ path }) => path)), ...read]);
}

/** Without `mayLeave`, not even a redirect can take the request to another origin. */
export async function fetchPack(url: URL, mayLeave: boolean, cancellation: AbortSignal): Promise<PackFiles> {
  const download = new AbortController();
  const timeout = AbortSignal.timeout(DOWNLOAD_MS);
  for (const signal of [cancellation, timeout]) signal.addEventListener("abort", () => download.abort());
  const fail = (message: string): InputError =>
    new InputError({
      file: url.href,
      message: timeout.aborted
        ? `did not arrive within ${DOWNLOAD_MS / 1000} seconds. Try again later.`
        : message,
    });
  const options: RequestInit = {
    mode: mayLeave ? "cors" : "same-origin",
    cache: "no-cache",
    referrerPolicy: "no-referrer",
    signal: download.signal,
  };
  const response = await fetch(url, options).catch(() => {
    throw fail(
      "could not be fetched. Either there is no connection, or its host does not let other sites read it (CORS). Download the zip yourself and open it here.",
    );
  });
  if (!response.ok || !response.body)
    throw fail(`was answered with status ${response.status}. Check the link.`);

  const reader = response.body.getReader();
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  let size = 0;
  const next = (): ReturnType<typeof reader.read> =>
    reader.read().catch(() => {
      throw fail("broke off before it had all arrived. Try again.");
    });
  for (let read = await next(); !read.done; read = await next()) {
    size += read.value.length;
    if (size > MAX_PACK_BYTES) {
      await reader.cancel();
      throw fail(PACK_TOO_LARGE);
    }
    chunks.push(read.value);
  }
  return unzipPack(url.href, new Blob(chunks));
}

export async function isUnchanged({ files }: IncomingPack, existing: OutlinedPack): Promise<boolean> {
  const content = existing.stored && (await packContents.get(existing.id));
  if (!content || !("zip" in content)) return false;
  // Another version of Covary may have zipped the same files differently, so the files are compared.
  const stored = await unzipPack(existing.id, new Blob([content.zip.slice()])).catch(() => undefined);
  const isStored = ([path, bytes]: [string, Uint8Array]): boolean => {
    const other = stored?.get(path);
    return other?.length === bytes.length && other.every((byte, index) => byte === bytes[index]);
  };
  return stored?.size === files.size && [...files].every(isStored);
}

/** Stores the pack under `id`, in place of `replaced` if that is given. Progress is not touched. */
export async function storePack(
  { pack, files, link }: IncomingPack,
  id: string,
  replaced?: OutlinedPack,
  added = replaced?.stored?.added ?? Date.now(),
): Promise<void> {
  const puzzles = puzzlesOf(pack).map(
    (puzzle) => [`${id}/${puzzle.id}`, { puzzle: renderPuzzle(puzzle) }] as const,
  );
  const gone = (replaced ? puzzlesOf(replaced) : []).map(
    (puzzle) => [`${id}/${puzzle.id}`, undefined] as const,
  );
  await packContents.write([
    ...new Map<string, PackContent | undefined>([
      ...gone,
      ...puzzles,
      [id, { zip: await zipFiles(files) }],
      [pagesKey(id), { pages: renderPages(pack) }],
    ]),
  ]);
  await storedPacks.write([
    [
      id,
      {
        summary: { ...summaryOf(pack), id },
        manifestId: pack.id,
        link,
        added,
      },
    ],
  ]);
  await packChanged(id);
}
