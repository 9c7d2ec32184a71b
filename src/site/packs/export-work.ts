import { idFrom } from "../../pack/ids";
import { writeWork } from "../../progress/work-file";
import { saveAs } from "../files";
import type { OfferedPack } from "../library";
import { progress } from "../services";

export function exportWork(pack: OfferedPack, learner: string): void {
  const puzzles = progress.refs().flatMap((ref) => {
    const { answer, draft } = ref.pack === pack.id ? progress.read(ref) : {};
    return answer === undefined && draft === undefined
      ? []
      : { id: ref.puzzle, answer, draft: draft === answer ? undefined : draft };
  });
  const text = writeWork({ learner, pack: pack.manifestId, exported: new Date().toISOString(), puzzles });
  saveAs(
    `${idFrom(learner, "learner")}.${idFrom(pack.manifestId, "pack")}.covary.json`,
    text,
    "application/json",
  );
}
