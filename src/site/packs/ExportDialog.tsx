import { useState, type ReactNode } from "react";
import { idFrom } from "../../pack/ids";
import { puzzlesOf } from "../../pack/pack";
import { plural } from "../../pack/plural";
import { writeWork, type Work } from "../../progress/work-file";
import { isEmbedded } from "../embed";
import { saveAs } from "../files";
import type { OfferedPack } from "../offered-packs";
import { progress } from "../services";
import { Dialog } from "../shell/Dialog";
import "../styles/forms.css";

function workIn(pack: OfferedPack): Work["puzzles"] {
  return progress.refs().flatMap((ref) => {
    const { answer, draft } = ref.pack === pack.id ? progress.read(ref) : {};
    return answer === undefined && draft === undefined
      ? []
      : { id: ref.puzzle, answer, draft: draft === answer ? undefined : draft };
  });
}

export default function ExportDialog({
  pack,
  onClose,
}: {
  readonly pack: OfferedPack;
  readonly onClose: () => void;
}): ReactNode {
  const [learner, setLearner] = useState("");
  const [id, setId] = useState("");
  const [exported, setExported] = useState<string>();
  const puzzles = workIn(pack);
  const solved = puzzles.filter((each) => progress.standing(pack.id, each.id) === "solved").length;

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
          <p>
            This saves one file for your instructor, with your code for{" "}
            <strong>
              {puzzles.length} of {plural(puzzlesOf(pack).length, "puzzle")}
            </strong>{" "}
            in “{pack.title}”: {solved} solved, {puzzles.length - solved} started.
          </p>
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
