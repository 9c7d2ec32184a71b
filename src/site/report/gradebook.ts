/** The report in hand. It outlives the page, so that a look at something else does not lose a class's files. */
import { Store } from "../../progress/store";
import type { GivenFile } from "../files";
import type { OfferedPack } from "../library";
import { Grading } from "./grading";

export const chosenPack = new Store<string | undefined>(undefined);
export const workFiles = new Store<readonly GivenFile[]>([]);

let latest: Grading | undefined;

/** Another pack, or an update of this one, starts a new report from the same files. */
export function gradingAgainst(pack: OfferedPack): Grading {
  if (latest?.pack === pack) return latest;
  latest?.stop();
  const grading = new Grading(pack);
  // Until a file has been graded, the page offers whichever pack was opened last.
  grading.subscribe(
    () => grading === latest && grading.get().rows.length > 0 && chosenPack.set(chosenPack.get() ?? pack.id),
  );
  return (latest = grading);
}

export function addFiles(more: readonly GivenFile[]): void {
  workFiles.set([...workFiles.get(), ...more]);
}

export function clearFiles(): void {
  latest?.stop();
  latest = undefined;
  workFiles.set([]);
}
