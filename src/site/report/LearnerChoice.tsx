import { useState, type ReactNode } from "react";
import { describeLearner, type Learner, type Roster } from "../../grading/learners";
import type { Doubted } from "../../grading/ownership";
import type { Submission } from "../../grading/submissions";
import { choose } from "./class-files";

interface Props {
  readonly submission: Submission;
  readonly doubt?: Doubted;
  /** The learners that it has been given to so far. */
  readonly owners: readonly string[];
  readonly roster: Roster;
  readonly canAdd: boolean;
}

/** Gives a file to a learner or a group. An arrow key changes a closed list, so choosing takes a second step. */
export function LearnerChoice({
  submission: { key, file },
  doubt,
  owners,
  roster,
  canAdd,
}: Props): ReactNode {
  const [value, setValue] = useState("");
  const suspects = doubt?.suspects ?? [];
  const rest = roster.all.filter((learner) => !suspects.includes(learner));
  const newcomer = canAdd && roster.meantBy(file.learner ?? "").length === 0 ? file.learner : undefined;
  const option = (label: string, handles: readonly string[], at?: number): ReactNode => (
    <option key={at} value={JSON.stringify(handles)}>
      {label}
    </option>
  );
  const options = (learners: readonly Learner[]): ReactNode =>
    learners.map((learner, at) => option(describeLearner(learner), [learner.handle], at));
  const button = (label: string, kept: readonly string[]): ReactNode => (
    <button
      className="button"
      disabled={value === ""}
      onClick={() => {
        choose(key, [...kept, ...(JSON.parse(value) as string[])]);
        setValue("");
      }}
    >
      {label}
    </button>
  );
  return (
    <span className="learner-choice">
      <select
        className="input"
        aria-label={`Learner for ${file.file}`}
        value={value}
        onChange={({ target }) => setValue(target.value)}
      >
        <option value="">{owners.length > 0 ? "Another learner" : "Choose the learner"}</option>
        {doubt?.group &&
          option(
            `All of ${doubt.group}`,
            doubt.holdsUp.map(({ handle }) => handle),
          )}
        {options(suspects)}
        {newcomer && option(newcomer, [newcomer])}
        {rest.length > 0 && <optgroup label="The rest of the class">{options(rest)}</optgroup>}
      </select>
      {button(owners.length > 0 ? "Instead" : "Assign", [])}
      {owners.length > 0 && button("As well", owners)}
    </span>
  );
}
