import { useEffect, useEffectEvent, useState, type ReactNode } from "react";
import { droppedFiles, pickedFiles, type GivenFile } from "./files";
import "./file-controls.css";

interface ButtonProps {
  readonly children: ReactNode;
  readonly className?: string;
  readonly accept?: string;
  readonly pick?: "file" | "files" | "folder";
  readonly onFiles: (files: GivenFile[]) => void;
}

export function FileButton({
  children,
  className = "button",
  accept,
  pick = "file",
  onFiles,
}: ButtonProps): ReactNode {
  return (
    <label className={`${className} file-button`}>
      {children}
      <input
        type="file"
        className="sr-only"
        accept={accept}
        multiple={pick === "files"}
        {...(pick === "folder" && { webkitdirectory: "" })}
        onChange={({ target }) => {
          const files = pickedFiles(target.files);
          // Otherwise choosing the same file again would not count as a change.
          target.value = "";
          if (files.length > 0) onFiles(files);
        }}
      />
    </label>
  );
}

/** Makes the whole window take dropped files, and says so while some are over it. */
export function DropTarget({
  label,
  onFiles,
}: {
  readonly label: string;
  readonly onFiles: (files: Promise<GivenFile[]>) => void;
}): ReactNode {
  const [isOver, setIsOver] = useState(false);
  const dropped = useEffectEvent(onFiles);
  useEffect(() => {
    const listening = new AbortController();
    const on = (
      type: "dragover" | "dragleave" | "drop",
      act: (event: DragEvent, data: DataTransfer) => void,
    ): void =>
      addEventListener(
        type,
        (event) => {
          if (!event.dataTransfer?.types.includes("Files")) return;
          event.preventDefault();
          act(event, event.dataTransfer);
        },
        { signal: listening.signal },
      );
    on("dragover", () => setIsOver(true));
    on("dragleave", ({ relatedTarget }) => setIsOver(relatedTarget !== null));
    on("drop", (_event, data) => {
      setIsOver(false);
      dropped(droppedFiles(data));
    });
    return () => listening.abort();
  }, []);
  return isOver && <div className="drop-veil">{label}</div>;
}
