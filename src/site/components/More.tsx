import type { ReactNode } from "react";
import { plural } from "../../common/plural";
import "./more.css";

interface Props {
  readonly count?: number;
  /** What the list holds, in the singular. */
  readonly of: string;
}

/** Stands under a list, and says how much of it was cut off, if any. */
export function More({ count = 0, of }: Props): ReactNode {
  return count > 0 && <p className="more">{`and ${plural(count, `more ${of}`)}, not shown`}</p>;
}
