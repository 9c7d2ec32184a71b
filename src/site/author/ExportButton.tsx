import { useState, type ReactNode } from "react";
import { handoutOf } from "../../pack/handout";
import { idFrom } from "../../pack/ids";
import { packZip } from "../../pack/pack-files";
import { readPack } from "../../pack/read-pack";
import { isMoreChecksFile } from "../../pack/read-puzzle";
import { encodeFiles } from "../../pack/write";
import { zipFiles } from "../../pack/zip";
import { saveAs } from "../files";
import { Dialog } from "../shell/Dialog";
import { linesOf, Problems } from "../shell/Problems";
import "../styles/forms.css";
import { packDrafts, type Texts } from "./pack-drafts";
import { puzzleIds } from "./outline";
import { fillInErrors } from "./review";
import { ReviewPanel } from "./ReviewPanel";

type Step =
  { readonly at: "choosing" | "working" } | { readonly at: "failed"; readonly lines: readonly string[] };

export function ExportButton({
  draftKey,
  texts,
}: {
  readonly draftKey: string;
  readonly texts: Texts;
}): ReactNode {
  const [step, setStep] = useState<Step>();
  const [moreChecks, setMoreChecks] = useState(true);
  const close = (): void => setStep(undefined);

  const exportZip = async (solutions: boolean): Promise<void> => {
    setStep({ at: "working" });
    try {
      for (const id of puzzleIds(texts)) await fillInErrors(draftKey, texts, id);
      const files = encodeFiles(packDrafts.get()?.get(draftKey) ?? texts);
      saveAs(
        `${idFrom(readPack(files).id, "pack")}${solutions ? "" : "-no-solutions"}${moreChecks ? "" : "-no-more-checks"}.zip`,
        packZip(handoutOf(files, { solutions, moreChecks }).files),
        "application/zip",
      );
      close();
    } catch (error) {
      setStep({ at: "failed", lines: linesOf(error) });
    }
  };

  return (
    <>
      <button className="button primary" onClick={() => setStep({ at: "choosing" })}>
        Export zip
      </button>
      {step?.at === "failed" ? (
        <Dialog title="Learners could not open this pack yet" onClose={close}>
          <Problems lines={step.lines} />
          <div className="button-row">
            <button
              className="button"
              onClick={() => saveAs("unfinished-pack.zip", zipFiles(encodeFiles(texts)), "application/zip")}
            >
              Save the files as they are
            </button>
            <button className="button primary" onClick={close}>
              Go back
            </button>
          </div>
        </Dialog>
      ) : (
        step && (
          <Dialog title="Export the pack" onClose={close}>
            <p>
              Keep a copy with solutions: it is your backup. For marked work, hand out the one without them.
              To make a link for the class, put the zip on any web host and give its address to “Open a pack”.
            </p>
            {[...texts.keys()].some((path) => isMoreChecksFile(path.split("/")[1] ?? "")) && (
              <label className="choice">
                <input
                  type="checkbox"
                  checked={!moreChecks}
                  onChange={({ target }) => setMoreChecks(!target.checked)}
                />
                Leave out more-checks.ts, and keep it for grading
              </label>
            )}
            <ReviewPanel draftKey={draftKey} texts={texts} isCurrent isBrief />
            <div className="button-row">
              <button className="button" onClick={close}>
                Cancel
              </button>
              <button
                className="button"
                disabled={step.at === "working"}
                onClick={() => void exportZip(false)}
              >
                Without solutions
              </button>
              <button
                className="button primary"
                disabled={step.at === "working"}
                onClick={() => void exportZip(true)}
              >
                With solutions
              </button>
            </div>
          </Dialog>
        )
      )}
    </>
  );
}
