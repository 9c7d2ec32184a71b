import type { ReactNode } from "react";
import { useStore } from "../hooks";
import type { OfferedPack } from "../library";
import { openFiles } from "../packs/opening";
import { progress } from "../services";
import { DropTarget } from "../shell/FileControls";
import { Page } from "../shell/Page";
import "./catalogue.css";
import { PackSection } from "./PackSection";

interface Props {
  readonly packs: readonly OfferedPack[];
  /** The one pack to show, when the address names it. */
  readonly only?: OfferedPack;
}

export function CataloguePage({ packs, only }: Props): ReactNode {
  useStore(progress.changes);
  return (
    <Page title={only?.title}>
      <DropTarget label="Drop a pack to open it" onFiles={openFiles} />
      <div className="column">
        {!only && (
          <div className="hero">
            <h1>Learn generics by repairing broken TypeScript.</h1>
            <p>
              The real compiler checks every keystroke. A cast or an <code>any</code> will make the errors go
              away, but only an honest fix solves the puzzle.
            </p>
          </div>
        )}
        {(only ? [only] : packs).map((pack) => (
          <PackSection key={pack.id} pack={pack} isAlone={only !== undefined} />
        ))}
      </div>
    </Page>
  );
}
