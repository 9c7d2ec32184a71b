import type { ReactNode } from "react";
import { announce } from "../shell/Notices";
import { removeFiles } from "./class-files";
import type { GradedFile } from "./grading";

/** Takes a file, and any copies of it, out of the report. */
export function RemoveButton({ files }: { readonly files: readonly GradedFile[] }): ReactNode {
  const name = files[0]?.file;
  return (
    <button
      className="link remove-file"
      aria-label={`Remove ${name}`}
      onClick={() => announce(`${name} is left out.`, removeFiles(files.map(({ handIn }) => handIn)))}
    >
      Remove
    </button>
  );
}
