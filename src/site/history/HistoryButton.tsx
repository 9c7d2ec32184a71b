import { lazy, useState, type ReactNode } from "react";
import { Deferred } from "../shell/Deferred";
import type { HistoryProps } from "./HistoryDialog";

const HistoryDialog = lazy(() => import("./HistoryDialog"));

export function HistoryButton(props: HistoryProps): ReactNode {
  const [isOpen, setIsOpen] = useState(false);
  return (
    <>
      <button className="quiet-button" onClick={() => setIsOpen(true)}>
        History
      </button>
      {isOpen && (
        <Deferred what="the history">
          <HistoryDialog {...props} onClose={() => setIsOpen(false)} />
        </Deferred>
      )}
    </>
  );
}
