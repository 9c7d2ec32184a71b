import type { ReactNode } from "react";
import { NOTICES_FILE } from "../../publish/notices";
import type { GivenFile } from "../files/files";
import { openFiles } from "../packs/opening";
import { EvictionWarning } from "../storage/EvictionWarning";
import { FileButton } from "../files/FileControls";
import { announceFailure } from "../shell/Notices";

const BACKUP_NAME = /\.(json|txt)$/i;

async function restore(files: readonly GivenFile[]): Promise<void> {
  const backingUp = await import("./backing-up");
  for (const file of files) await backingUp.restore(file);
}

/** A drop on the catalogue is backups or a pack. */
export function takeDrop(dropped: Promise<GivenFile[]>): void {
  const isBackup = ({ path }: GivenFile): boolean => BACKUP_NAME.test(path) && !path.includes("/");
  dropped.then((files) => (files.every(isBackup) ? restore(files) : openFiles(files))).catch(announceFailure);
}

export function Backups(): ReactNode {
  return (
    <section className="backups" aria-label="Your progress">
      <p>
        Your work is kept in this browser only. A backup takes all of it to another, and merges with what is
        there.
        <EvictionWarning advice="back it up now and then" />
      </p>
      <div className="button-row">
        <button
          className="button"
          onClick={() => void import("./backing-up").then(({ backUp }) => backUp()).catch(announceFailure)}
        >
          Back up progress
        </button>
        <FileButton accept=".json,.txt" onFiles={(files) => void restore(files).catch(announceFailure)}>
          Restore a backup
        </FileButton>
        <a className="quiet-button" href={NOTICES_FILE} target="_blank">
          Licences
        </a>
      </div>
    </section>
  );
}
