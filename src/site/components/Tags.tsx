import type { ReactNode } from "react";
import { isEmbedded } from "../navigation/embed";
import { conceptHref } from "../navigation/route";

/** Links to the pages of these concepts. An embedded puzzle leads nowhere else. */
export function Tags({ concepts }: { readonly concepts: readonly string[] }): ReactNode {
  if (isEmbedded)
    return concepts.map((concept) => (
      <span className="chip" key={concept}>
        {concept}
      </span>
    ));
  return concepts.map((concept) => (
    <a className="chip" key={concept} href={conceptHref(concept)}>
      {concept}
    </a>
  ));
}
