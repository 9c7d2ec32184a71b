/** Gathers everything that this browser has of the site into a backup, and merges one back in. Loaded on demand. */
import { freeId } from "../../pack/ids";
import { packTexts } from "../../pack/pack-files";
import { plural } from "../../common/plural";
import { collecting, describeProblem, InputError, type Problem } from "../../common/problem";
import { unzipPack } from "../../pack/unzip";
import { encodeFiles } from "../../pack/write";
import { readBackupOrWork, writeBackup, type Backup } from "../../progress/backup";
import { mergeWork, workIn } from "../../progress/merge";
import { beginPackDraft, changeFiles, draftsLoaded, packDrafts } from "../storage/pack-drafts";
import { saveAs, type GivenFile } from "../files/files";
import { outline } from "../packs/offered-packs";
import { readIncomingPack, isUnchanged, storePack } from "../packs/incoming-pack";
import { storedPacks, packContents } from "../storage/stored-packs";
import { rejudging } from "../packs/saved-answers";
import { progress } from "../services/progress";
import { announce } from "../shell/Notices";

/** A browser cannot hold a much longer text. */
const MAX_BACKUP_MB = 400;

export async function backUp(): Promise<void> {
  await draftsLoaded;
  const packs = await Promise.all(
    (await storedPacks.entries()).map(async ([id, { link, added }]) => {
      const stored = await packContents.get(id);
      if (!stored || !("zip" in stored)) return [];
      const files = packTexts(await unzipPack(id, new Blob([stored.zip.slice()])));
      return { id, link, added, files: Object.fromEntries(files) };
    }),
  );
  const drafts = [...(packDrafts.get() ?? [])].map(([key, texts]) => ({
    key,
    files: Object.fromEntries(texts),
  }));
  saveAs(
    `covary-progress-${new Date().toISOString().slice(0, 10)}.json`,
    writeBackup({ ...workIn(progress), packs: packs.flat(), drafts }),
    "application/json",
  );
}

/** A file that cannot be read changes nothing. */
export async function restore({ path, file }: GivenFile): Promise<void> {
  if (file.size > MAX_BACKUP_MB * 2 ** 20)
    throw new InputError({
      file: path,
      message: `is larger than a backup can be, at over ${MAX_BACKUP_MB} MB.`,
    });
  const offered = await outline.loaded();
  const backup = readBackupOrWork(
    path,
    new Uint8Array(await file.arrayBuffer()),
    (named) => offered.find(({ manifestId }) => manifestId === named)?.id ?? named,
  );
  const { puzzles, pieces } = mergeWork(progress, backup);
  const problems: Problem[] = [];
  const counts = [
    [puzzles, "puzzle"],
    [pieces, "playground piece"],
    [await restorePacks(backup, problems), "opened pack"],
    [await restoreDrafts(backup), "pack draft"],
  ] as const;
  const restored = counts.filter(([count]) => count > 0).map(([count, what]) => plural(count, what));
  announce(
    [
      restored.length > 0
        ? `Restored your work on ${new Intl.ListFormat("en").format(restored)}.`
        : "Everything in that file was already here.",
      ...problems.map((problem) => `A pack in it cannot be opened: ${describeProblem(problem)}`),
    ].join(" "),
  );
  void rejudging.judgeLeftDrafts();
}

/** A pack that differs from the one here under its id is added beside it. */
async function restorePacks({ packs }: Backup, problems: Problem[]): Promise<number> {
  let count = 0;
  for (const { id, link, added, files } of packs) {
    const incoming = collecting(problems, () => readIncomingPack(encodeFiles(Object.entries(files)), link));
    const offered = await outline.loaded();
    const withSameId = offered.filter(({ manifestId }) => manifestId === incoming?.pack.id);
    if (
      !incoming ||
      (await Promise.all(withSameId.map((existing) => isUnchanged(incoming, existing)))).includes(true)
    )
      continue;
    const taken = offered.map((pack) => pack.id);
    await storePack(
      incoming,
      taken.includes(id) ? freeId(incoming.pack.id, [...taken, ...packs.map((pack) => pack.id)]) : id,
      undefined,
      added,
    );
    count++;
  }
  return count;
}

/** A draft that has changed since the backup stays, and the backup's is added beside it. */
async function restoreDrafts({ drafts }: Backup): Promise<number> {
  await draftsLoaded;
  const here = packDrafts.get() ?? new Map<string, ReadonlyMap<string, string>>();
  const missing = drafts.filter(({ key, files }) => {
    const entries = Object.entries(files);
    const isSame = (texts: ReadonlyMap<string, string>): boolean =>
      texts.size === entries.length && entries.every(([path, text]) => texts.get(path) === text);
    return !here.has(key) || ![...here.values()].some(isSame);
  });
  for (const { key, files } of missing) {
    if (here.has(key)) beginPackDraft(new Map(Object.entries(files)));
    else changeFiles(key, Object.entries(files));
  }
  return missing.length;
}
