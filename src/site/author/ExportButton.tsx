import { useState, type ReactNode } from "react";
import { describeProblem, InputError } from "../../common/problem";
import { handoutOf, includesSolutions } from "../../publish/handout";
import { idFrom } from "../../pack/ids";
import type { PackFiles } from "../../pack/pack";
import { packZip } from "../../pack/pack-files";
import { isMoreChecksFile } from "../../pack/puzzle-files";
import { encodeFiles } from "../../pack/write";
import { zipFiles } from "../../pack/zip";
import { saveAs } from "../files/files";
import { Dialog } from "../components/Dialog";
import { linesOf, Problems } from "../components/Problems";
import "../styles/forms.css";
import { packDrafts, type Texts } from "../storage/pack-drafts";
import { offeredPackages } from "../packs/catalogue";
import { manifestOf, puzzleIds } from "../packs/draft-outline";
import type { OfferedPack } from "../packs/offered-packs";
import { withMissingPackages } from "./missing-packages";
import { fillInErrors } from "./review";
import { ReviewPanel } from "./ReviewPanel";

type Step =
  { readonly at: "choosing" | "working" } | { readonly at: "failed"; readonly lines: readonly string[] };

export function ExportButton({
  draftKey,
  texts,
  packs,
}: {
  readonly draftKey: string;
  readonly texts: Texts;
  readonly packs: readonly OfferedPack[];
}): ReactNode {
  const [step, setStep] = useState<Step>();
  const [moreChecks, setMoreChecks] = useState(true);
  const close = (): void => setStep(undefined);

  const manifest = manifestOf(texts);
  const name = idFrom(manifest?.id ?? "", "pack");
  const currentFiles = (): PackFiles => encodeFiles(packDrafts.get()?.get(draftKey) ?? texts);
  const fillInAllErrors = async (): Promise<void> => {
    for (const id of puzzleIds(texts)) await fillInErrors(draftKey, texts, id);
  };

  const saveHandout = async (): Promise<void> => {
    setStep({ at: "working" });
    try {
      await fillInAllErrors();
      const { files } = handoutOf(currentFiles(), { moreChecks });
      saveAs(`${name}-handout.zip`, await packZip(files), "application/zip");
      close();
    } catch (error) {
      const offered = offeredPackages(packs).flatMap(Object.keys);
      const lines =
        error instanceof InputError
          ? withMissingPackages(error.problems, texts, offered).map(describeProblem)
          : linesOf(error);
      setStep({ at: "failed", lines });
    }
  };
  const saveBackup = async (): Promise<void> => {
    setStep({ at: "working" });
    // Unfinished work needs a backup most, so a puzzle that cannot be judged is saved as it stands.
    await fillInAllErrors().catch(() => undefined);
    saveAs(`${name}-backup.zip`, await zipFiles(currentFiles()), "application/zip");
    close();
  };
  const backupButton = (
    <button className="button" disabled={step?.at === "working"} onClick={() => void saveBackup()}>
      Save a backup
    </button>
  );

  return (
    <>
      <button className="button primary" onClick={() => setStep({ at: "choosing" })}>
        Export zip
      </button>
      {step?.at === "failed" ? (
        <Dialog title="Learners could not open this pack yet" onClose={close}>
          <Problems lines={step.lines} />
          <div className="button-row">
            {backupButton}
            <button className="button primary" onClick={close}>
              Go back
            </button>
          </div>
        </Dialog>
      ) : (
        step && (
          <Dialog title="Export the pack" onClose={close}>
            <p>
              {manifest && includesSolutions(manifest) ? (
                <>
                  The hand-out is for learners, and <strong>has the solutions</strong>, because pack.yaml says{" "}
                  <code>solutions: shown</code>.
                </>
              ) : (
                <>
                  The hand-out is for learners, and <strong>has no solutions</strong> unless pack.yaml says{" "}
                  <code>solutions: shown</code>.
                </>
              )}{" "}
              {manifest?.withheld.includes("more-checks")
                ? "The backup has every file here, but this pack came without more-checks.ts, so neither zip can be used for grading."
                : "The backup has every file: keep it for editing and grading."}
            </p>
            {[...texts.keys()].some((path) => isMoreChecksFile(path.split("/")[1] ?? "")) && (
              <label className="choice">
                <input
                  type="checkbox"
                  checked={!moreChecks}
                  onChange={({ target }) => setMoreChecks(!target.checked)}
                />
                Leave more-checks.ts out of the hand-out
              </label>
            )}
            <ReviewPanel draftKey={draftKey} texts={texts} packs={packs} isCurrent isBrief />
            <div className="button-row">
              <button className="button" onClick={close}>
                Cancel
              </button>
              {backupButton}
              <button
                className="button primary"
                disabled={step.at === "working"}
                onClick={() => void saveHandout()}
              >
                Save the hand-out
              </button>
            </div>
          </Dialog>
        )
      )}
    </>
  );
}
