import type { ReactNode } from "react";
import { encodeAttempt } from "../../progress/share";
import type { OutlinedPack } from "../packs/offered-packs";
import { hrefOf } from "../navigation/route";
import { LinkDialog } from "../components/LinkDialog";

interface Props {
  readonly pack: OutlinedPack;
  readonly puzzle: string;
  readonly text: string;
  readonly onClose: () => void;
}

export default function ShareDialog({ pack, puzzle, text, onClose }: Props): ReactNode {
  const source = pack.stored?.link;
  const query = source ? `?pack=${encodeURIComponent(source)}` : "";
  const link = `${location.origin}${location.pathname}${query}${hrefOf(pack.manifestId, puzzle)}?attempt=${encodeAttempt(text)}`;
  return (
    <LinkDialog title="Share this attempt" link={link} onClose={onClose}>
      The link holds your code as it is now. Opening it does not touch the reader's own draft.
      {pack.stored && !source && " They will need to have opened this pack."}
    </LinkDialog>
  );
}
