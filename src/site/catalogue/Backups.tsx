import type { ReactNode } from "react";
import { plural } from "../../pack/plural";
import { bytesOf, saveAs, type GivenFile } from "../files";
import { progress } from "../services";
import { FileButton } from "../shell/FileControls";
import { announce, announceFailure } from "../shell/Notices";

async function backUp(): Promise<void> {
  const { writeBackup } = await import("../../progress/backup");
  saveAs(
    `covary-progress-${new Date().toISOString().slice(0, 10)}.json`,
    writeBackup(progress),
    "application/json",
  );
}

async function restore([file]: GivenFile[]): Promise<void> {
  if (!file) return;
  const { restoreBackup } = await import("../../progress/backup");
  const changed = restoreBackup(progress, file.path, await bytesOf(file));
  announce(
    changed > 0
      ? `Restored your work on ${plural(changed, "puzzle")}.`
      : "Everything in that backup was already here.",
  );
}

export function Backups(): ReactNode {
  return (
    <section className="backups" aria-label="Your progress">
      <p>
        Your progress is kept in this browser only. A backup takes it to another, and merges with what is
        there.
      </p>
      <div className="button-row">
        <button className="button" onClick={() => void backUp().catch(announceFailure)}>
          Back up progress
        </button>
        <FileButton accept=".json" onFiles={(files) => void restore(files).catch(announceFailure)}>
          Restore a backup
        </FileButton>
      </div>
    </section>
  );
}
