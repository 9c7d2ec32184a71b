import { useEffect, useState, type ReactNode } from "react";
import { idFrom } from "../../pack/ids";
import { puzzlesOf } from "../../pack/pack";
import { plural } from "../../common/plural";
import { awaitsJudging, isJudgedSolved } from "../../progress/record";
import { writeWork, type Work } from "../../progress/work-file";
import { isEmbedded } from "../navigation/embed";
import { saveAs } from "../files/files";
import { useStore } from "../components/hooks";
import type { OutlinedPack } from "./offered-packs";
import { rejudging } from "./saved-answers";
import { progress } from "../services/progress";
import { Dialog } from "../components/Dialog";
import "../styles/forms.css";

function workIn(pack: OutlinedPack): Work["puzzles"] {
  return progress.refs().flatMap((ref) => {
    const { answer, draft } = ref.pack === pack.id ? progress.read(ref) : {};
    return answer === undefined && draft === undefined
      ? []
      : { id: ref.puzzle, answer, draft: draft === answer ? undefined : draft };
  });
}

/** What the file will hold. An answer is called solved only once it has been judged against the pack as it is now. */
function Contents({
  pack,
  work,
}: {
  readonly pack: OutlinedPack;
  readonly work: Work["puzzles"];
}): ReactNode {
  const isJudging = useStore(rejudging.isBusy);
  useEffect(() => void rejudging.retry(), []);
  const ids = new Set(work.map(({ id }) => id));
  const current = puzzlesOf(pack).filter(({ id }) => ids.has(id));
  const count = (test: typeof isJudgedSolved): number =>
    current.filter(({ id, fingerprint }) => test(progress.read({ pack: pack.id, puzzle: id }), fingerprint))
      .length;
  const [solved, unjudged] = [count(isJudgedSolved), count(awaitsJudging)];
  const gone = work.length - current.length;
  return (
    <p aria-live="polite">
      This saves one file for your instructor, with your code for{" "}
      <strong>
        {current.length} of {plural(puzzlesOf(pack).length, "puzzle")}
      </strong>{" "}
      in “{pack.title}”
      {unjudged > 0 && isJudging
        ? `. Judging ${plural(unjudged, "answer")} again…`
        : `: ${solved} solved, ${current.length - solved - unjudged} started${unjudged > 0 ? `, ${unjudged} that could not be judged just now` : ""}.`}
      {gone > 0 &&
        ` It also holds your code for ${plural(gone, "puzzle")} that the pack no longer has, which will not count.`}
    </p>
  );
}

export default function ExportDialog({
  pack,
  onClose,
}: {
  readonly pack: OutlinedPack;
  readonly onClose: () => void;
}): ReactNode {
  const [learner, setLearner] = useState("");
  const [id, setId] = useState("");
  const [exported, setExported] = useState<string>();
  useStore(progress.changes);
  const puzzles = workIn(pack);

  const save = (): void => {
    const text = writeWork({
      learner: learner.trim(),
      id: id.trim() || undefined,
      pack: pack.manifestId,
      exported: new Date().toISOString(),
      puzzles,
    });
    saveAs(
      `${idFrom(learner, "learner")}.${idFrom(pack.manifestId, "pack")}.covary.json`,
      text,
      "application/json",
    );
    // A page may forbid its frames to download, and nothing tells the frame so.
    if (parent === window) onClose();
    else setExported(text);
  };

  if (exported !== undefined)
    return (
      <Dialog title="Export your work" onClose={onClose}>
        <label className="field">
          If no file was saved, copy this into a text file and hand that in
          <textarea
            className="input"
            readOnly
            rows={4}
            value={exported}
            onFocus={({ target }) => target.select()}
          />
        </label>
        <div className="button-row">
          <button className="button primary" onClick={onClose}>
            Done
          </button>
        </div>
      </Dialog>
    );
  return (
    <Dialog title="Export your work" onClose={onClose}>
      <form
        onSubmit={(event) => {
          event.preventDefault();
          save();
        }}
      >
        {puzzles.length > 0 ? (
          <Contents pack={pack} work={puzzles} />
        ) : (
          <p className="caution" role="alert">
            There is no work on “{pack.title}” here, so the file would be empty. If you worked{" "}
            {isEmbedded ? "on Covary's own site" : "inside a course page"} or in another browser, export it
            there.
          </p>
        )}
        <label className="field">
          Your name
          <input
            value={learner}
            onChange={({ target }) => setLearner(target.value)}
            required
            pattern=".*\S.*"
            maxLength={120}
          />
        </label>
        <label className="field">
          Student id (optional)
          <input
            value={id}
            onChange={({ target }) => setId(target.value)}
            maxLength={120}
            autoCapitalize="off"
          />
        </label>
        <div className="button-row">
          <button type="button" className="button" onClick={onClose}>
            Cancel
          </button>
          <button className="button primary">{puzzles.length > 0 ? "Export" : "Export anyway"}</button>
        </div>
      </form>
    </Dialog>
  );
}
