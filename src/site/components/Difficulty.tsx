import type { ReactNode } from "react";
import { DIFFICULTIES, type Difficulty as Level } from "../../pack/pack";

export function Difficulty({ level }: { readonly level: Level }): ReactNode {
  return (
    <span className="difficulty">
      <span className="difficulty-bars" aria-hidden="true">
        {DIFFICULTIES.map((each, index) => (
          <i key={each} data-on={index <= DIFFICULTIES.indexOf(level)} />
        ))}
      </span>
      {level}
    </span>
  );
}
