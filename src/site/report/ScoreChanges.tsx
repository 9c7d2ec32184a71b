import type { ReactNode } from "react";
import { WHY_UNCHANGED, type Entry } from "../../grading/fill-gradebook";
import { describeLearner } from "../../grading/learners";

interface Props {
  readonly entries: readonly Entry[];
  readonly isTicked: (entry: Entry) => boolean;
  readonly onTick: (entries: readonly Entry[], isOn: boolean) => void;
}

/** Cells that need a decision or a look come first. */
const ORDER: readonly Entry["cell"][] = ["taken", "unassigned", "locked", "excused", "empty", "same"];

/** Each learner's cell as it is and as it will be. */
export function ScoreChanges({ entries, isTicked, onTick }: Props): ReactNode {
  const taken = entries.filter(({ cell }) => cell === "taken");
  const tickFor = (ticked: readonly Entry[], label: string): ReactNode => (
    <label className="choice">
      <input
        type="checkbox"
        checked={ticked.every(isTicked)}
        onChange={({ target }) => onTick(ticked, target.checked)}
      />
      {label}
    </label>
  );
  return (
    <div className="grid-frame score-changes" tabIndex={0} role="region" aria-label="Old and new scores">
      <table className="grid">
        <thead>
          <tr>
            <th scope="col">Learner</th>
            <th scope="col">Old</th>
            <th scope="col">New</th>
            <td>{taken.length > 1 && tickFor(taken, `Replace all ${taken.length}`)}</td>
          </tr>
        </thead>
        <tbody>
          {entries
            .toSorted((a, b) => ORDER.indexOf(a.cell) - ORDER.indexOf(b.cell))
            .map((entry) => {
              const { learner, old, score, cell } = entry;
              const why = WHY_UNCHANGED[cell];
              return (
                <tr key={learner.line}>
                  <th scope="row">
                    <bdi>{describeLearner(learner)}</bdi>
                  </th>
                  <td className="grid-score">{old}</td>
                  <td className="grid-score">
                    {cell === "empty" || isTicked(entry) ? <strong>{score}</strong> : old}
                  </td>
                  <td>
                    {cell === "taken" && tickFor([entry], `Replace with ${score}`)}
                    {why && `This learner ${why}. The work would get ${score}.`}
                  </td>
                </tr>
              );
            })}
        </tbody>
      </table>
    </div>
  );
}
