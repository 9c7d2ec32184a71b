import { useEffect, useMemo, useState, type ReactNode } from "react";
import type { HandIn } from "../../grading/hand-in";
import { choosePack, HANDOUT_REFUSAL, type PackChoice } from "../../grading/pack-choice";
import { packDrafts } from "../storage/pack-drafts";
import type { GivenFile } from "../files/files";
import { useStore } from "../components/hooks";
import type { OfferedPack } from "../packs/offered-packs";
import { toolHref } from "../navigation/route";
import { DropTarget, FileButton } from "../files/FileControls";
import { announceFailure } from "../shell/Notices";
import { Page } from "../shell/Page";
import "../styles/forms.css";
import { addFiles, chosenPack, handIns, reading } from "./class-files";
import { ClassReport } from "./ClassReport";
import { markingPacks, type MarkingPack } from "./marking-packs";
import { PackQuestion } from "./PackQuestion";
import { ReportHead } from "./ReportHead";
import "./report.css";
import "../styles/page-heading.css";

const HEADINGS = {
  unnamed: "Nothing to grade",
  missing: "The pack is not here",
  open: "Which copy should the class be graded against?",
};

function add(files: GivenFile[] | Promise<GivenFile[]>): void {
  Promise.resolve(files).then(addFiles).catch(announceFailure);
}

/** Missing until the packs have been compared. While files are added or removed, the last answer stays. */
function usePackChoice(
  packs: readonly MarkingPack[] | undefined,
  files: readonly HandIn[],
): PackChoice<MarkingPack> | undefined {
  const [found, setFound] = useState<{ packs: readonly MarkingPack[]; choice: PackChoice<MarkingPack> }>();
  useEffect(() => {
    let isCurrent = true;
    if (packs) void choosePack(packs, files).then((choice) => isCurrent && setFound({ packs, choice }));
    return () => void (isCurrent = false);
  }, [packs, files]);
  const hasWork = files.some(({ kind }) => kind !== "problem");
  return found?.packs !== packs || (hasWork && found?.choice.is === "unnamed") ? undefined : found?.choice;
}

export default function ReportPage({
  packs: offered,
}: {
  readonly packs: readonly OfferedPack[];
}): ReactNode {
  const key = useStore(chosenPack);
  const files = useStore(handIns);
  const isReading = useStore(reading) > 0;
  const drafts = useStore(packDrafts);
  const packs = useMemo(() => drafts && markingPacks(offered, drafts), [offered, drafts]);
  const choice = usePackChoice(packs, files);
  const pack = packs?.find((each) => each.key === key) ?? (choice?.is === "known" ? choice.pack : undefined);

  return (
    <Page title="Grade a class">
      <DropTarget label="Drop work files to grade them" onFiles={add} />
      <div className="column wide">
        <h1 className="page-title">Grade a class</h1>
        <p className="page-lead">
          Every answer is judged again against your copy of the pack, here in your browser.
        </p>
        <div className="inline-form">
          <label className="field">
            Pack
            <select value={pack?.key ?? ""} onChange={({ target }) => chosenPack.set(target.value)}>
              <option value="">The one that the files name</option>
              {packs?.map((each) => (
                <option key={each.key} value={each.key}>
                  {each.label}
                </option>
              ))}
            </select>
          </label>
          <FileButton className="button primary" pick="files" onFiles={add}>
            Add work files
          </FileButton>
          <FileButton pick="folder" onFiles={add}>
            Add a folder
          </FileButton>
        </div>
        {files.length === 0 ? (
          <div className="drop-zone">
            <p role="status">
              {isReading
                ? "Reading the files…"
                : "Drop your learners' files anywhere on this page: one by one, in a folder, or as the zip that Canvas or Moodle downloads. Each learner makes one with “Export work”."}
            </p>
          </div>
        ) : pack?.isHandout ? (
          <div className="report">
            <ReportHead title="This copy cannot be graded against" />
            <p role="alert">
              “{pack.title}” {HANDOUT_REFUSAL} <a href={toolHref("open")}>Open it</a>, and come back: the
              files stay here.
            </p>
          </div>
        ) : pack ? (
          <ClassReport pack={pack} />
        ) : (
          <div className="report">
            <ReportHead
              title={choice && choice.is !== "known" ? HEADINGS[choice.is] : "Looking for the pack…"}
            />
            {choice && choice.is !== "known" && <PackQuestion choice={choice} files={files} />}
          </div>
        )}
      </div>
    </Page>
  );
}
