import { useState, type ReactNode } from "react";
import { columnFor, readGradebook } from "../../grading/gradebook";
import { bytesOf, type GivenFile } from "../files/files";
import { useStore } from "../components/hooks";
import { FileButton } from "../files/FileControls";
import { announceFailure } from "../shell/Notices";
import { gradebook, setGradebook } from "./class-files";
import { GradebookDialog, type GradebookProps } from "./GradebookDialog";

/** A gradebook stays in use once it is chosen, since it also says who is in the class. */
export function GradebookButton(props: GradebookProps): ReactNode {
  const book = useStore(gradebook);
  const [isOpen, setIsOpen] = useState(false);
  const open = async ([file]: GivenFile[]): Promise<void> => {
    if (!file) return;
    const read = readGradebook(file.path, await bytesOf(file));
    // It throws if there is no column to choose.
    columnFor(read, props.title);
    setGradebook(read);
    setIsOpen(true);
  };
  return (
    <>
      <FileButton accept=".csv,.txt" onFiles={(files) => void open(files).catch(announceFailure)}>
        Fill in a gradebook
      </FileButton>
      {book && (
        <button className="button" onClick={() => setIsOpen(true)}>
          Back to <bdi>{book.file}</bdi>
        </button>
      )}
      {book && isOpen && <GradebookDialog {...props} book={book} onClose={() => setIsOpen(false)} />}
    </>
  );
}
