import { useState, type ReactNode } from "react";
import { puzzlesOf } from "../../pack/pack";
import { packChanged, type OfferedPack } from "../packs/offered-packs";
import { ExportWork } from "../packs/ExportWork";
import { opening } from "../packs/opening";
import { pagesKey, storedPacks, packContents } from "../storage/stored-packs";
import { toolHref } from "../navigation/route";
import { progress } from "../services/progress";
import { Confirm } from "../components/Dialog";
import { ResetDialog } from "./ResetDialog";

async function remove(pack: OfferedPack): Promise<void> {
  await storedPacks.write([[pack.id, undefined]]);
  await packContents.write(
    [pack.id, pagesKey(pack.id), ...puzzlesOf(pack).map(({ id }) => `${pack.id}/${id}`)].map((key) => [
      key,
      undefined,
    ]),
  );
  location.hash = "#/";
  await packChanged(pack.id);
}

export function PackActions({ pack }: { readonly pack: OfferedPack }): ReactNode {
  const [asking, setAsking] = useState<"reset" | "remove">();
  const close = (): void => setAsking(undefined);
  const link = pack.stored?.link;
  const credit = [
    pack.authors.length > 0 && `By ${pack.authors.join(", ")}`,
    pack.license && `${pack.license} licence`,
  ]
    .filter(Boolean)
    .join(" · ");

  return (
    <div className="pack-actions">
      <ExportWork pack={pack} />
      {progress.refs().some((ref) => ref.pack === pack.id) && (
        <button className="quiet-button" onClick={() => setAsking("reset")}>
          Reset progress
        </button>
      )}
      {link && (
        <button
          className="quiet-button"
          title={link}
          onClick={() => opening.set({ from: "link", link, isAsked: true })}
        >
          Update from {new URL(link).host}
        </button>
      )}
      {pack.stored && !link && (
        <a className="quiet-button" href={toolHref("open")}>
          Update
        </a>
      )}
      {pack.stored && (
        <button className="quiet-button" onClick={() => setAsking("remove")}>
          Remove
        </button>
      )}
      <span className="pack-credit">{credit}</span>

      {asking === "reset" && <ResetDialog pack={pack} onClose={close} />}
      {asking === "remove" && (
        <Confirm
          title={`Remove “${pack.title}”?`}
          action="Remove"
          onClose={close}
          onConfirm={() => void remove(pack)}
        >
          Your progress is kept, and comes back if you open the pack again.
        </Confirm>
      )}
    </div>
  );
}
