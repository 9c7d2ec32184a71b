import type { ReactNode } from "react";
import { leaveOut } from "./class-files";
import type { GradedFile } from "./grading";

/** Takes a file, and any copies of it, out of the report. */
export function RemoveButton({ files }: { readonly files: readonly GradedFile[] }): ReactNode {
  const name = files[0]?.file;
  return (
    <button
      className="link row-action"
      aria-label={`Remove ${name}`}
      onClick={() => leaveOut(files.map(({ handIn }) => handIn))}
    >
      Remove
    </button>
  );
}
