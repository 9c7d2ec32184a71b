import type { ReactNode } from "react";
import type { Trouble } from "../../progress/progress";
import { useStore } from "../hooks";
import { progress } from "../services";

const TROUBLES: Readonly<Record<Trouble, string>> = {
  blocked: "This browser blocks storage, so your work lasts only until you close the tab.",
  full: "The browser's storage is full, so your latest work lasts only until you close the tab.",
  damaged:
    "Some saved progress could not be read. It has been set aside, not erased, and the rest is intact.",
};

export function Notices(): ReactNode {
  const trouble = useStore(progress.trouble);
  return (
    trouble && (
      <div className="notice" role="alert">
        <p>{TROUBLES[trouble]}</p>
        <button className="link" onClick={() => progress.trouble.set(undefined)}>
          Dismiss
        </button>
      </div>
    )
  );
}
