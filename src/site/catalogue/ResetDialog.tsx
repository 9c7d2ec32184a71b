import { useState, type ReactNode } from "react";
import { deleteWork } from "../../progress/deleting";
import type { OfferedPack } from "../packs/offered-packs";
import { progress } from "../services/progress";
import { Dialog } from "../components/Dialog";

export function ResetDialog({
  pack,
  onClose,
}: {
  readonly pack: OfferedPack;
  readonly onClose: () => void;
}): ReactNode {
  const [isDeleting, setIsDeleting] = useState(false);
  const confirm = (): void => {
    onClose();
    if (isDeleting) deleteWork(progress, pack.id);
    else progress.resetPack(pack.id);
  };
  return (
    <Dialog title={`Start “${pack.title}” afresh?`} onClose={onClose}>
      <p>
        Every puzzle goes back to its broken code and counts as unsolved.{" "}
        {isDeleting ? "Your code cannot be brought back." : "Your code stays in each puzzle’s History."}
      </p>
      <label className="choice">
        <input
          type="checkbox"
          checked={isDeleting}
          onChange={({ target }) => setIsDeleting(target.checked)}
        />
        Delete the histories too, as on a shared computer
      </label>
      <div className="button-row">
        <button className="button" onClick={onClose}>
          Cancel
        </button>
        <button className="button primary" onClick={confirm}>
          {isDeleting ? "Delete for good" : "Reset"}
        </button>
      </div>
    </Dialog>
  );
}
