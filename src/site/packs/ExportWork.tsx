import { lazy, useState, type ReactNode } from "react";
import type { OutlinedPack } from "./offered-packs";
import { Deferred } from "../shell/Deferred";

const ExportDialog = lazy(() => import("./ExportDialog"));

export function ExportWork({ pack }: { readonly pack: OutlinedPack }): ReactNode {
  const [isOpen, setIsOpen] = useState(false);
  return (
    <>
      <button className="quiet-button" onClick={() => setIsOpen(true)}>
        Export work
      </button>
      {isOpen && (
        <Deferred what="the export">
          <ExportDialog pack={pack} onClose={() => setIsOpen(false)} />
        </Deferred>
      )}
    </>
  );
}
