import type { ReactNode } from "react";
import { describeAllowance, unspent } from "../../hatches/allowance-words";
import type { Allowance, Spending } from "../../hatches/shapes";
import { Inline } from "../components/Text";
import "./allowances.css";

interface Props {
  readonly allow: readonly Allowance[];
  /** Missing while there is no verdict. */
  readonly spent?: readonly Spending[];
}

/** The hatches that a puzzle allows, and how much of each the attempt has used. */
export default function Allowances({ allow, spent }: Props): ReactNode {
  return (
    <section className="allowances" aria-label="Allowed here">
      <h2>Allowed here</h2>
      <ul>
        {(spent ?? allow.map(unspent)).map((each, index) => (
          <li key={index}>
            <span className="allowance">
              <Inline text={describeAllowance(each)} />
            </span>{" "}
            {spent && <span className="allowance-spent">{spentOf(each)}</span>}
          </li>
        ))}
      </ul>
    </section>
  );
}

function spentOf({ places, times, excess }: Spending): string {
  if (excess) return `${places.length + excess} used, ${excess} too many`;
  return times === undefined ? `${places.length} used` : `${places.length} of ${times} used`;
}
