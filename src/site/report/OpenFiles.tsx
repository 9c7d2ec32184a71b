import { useState, type ReactNode } from "react";
import { describeLearner, type Learner, type Roster } from "../../grading/learners";
import type { OpenItem } from "../../grading/report";
import type { Submission } from "../../grading/submissions";
import { useStore } from "../hooks";
import { choices, choose } from "./class-files";
import type { GradedFile } from "./grading";
import { RemoveButton } from "./RemoveButton";

interface Props {
  readonly items: readonly OpenItem<GradedFile>[];
  readonly submissions: readonly Submission<GradedFile>[];
  readonly roster: Roster;
  /** Whether a file may be from someone who is not on the roster. */
  readonly canAdd: boolean;
}

/** The files that give no mark yet, each with its reason and the ways to settle it, and then those that were settled. */
export function OpenFiles({ items, submissions, roster, canAdd }: Props): ReactNode {
  const chosen = useStore(choices);
  const settled = submissions.filter(({ key }) => chosen.has(key));
  if (items.length + settled.length === 0) return null;
  const learnerCalled = (text: string): string => roster.meantBy(text).map(describeLearner)[0] ?? text;
  return (
    <ul className="problems open-files" aria-label="Files left open">
      {items.map(({ submission, file, message, suspects }) => (
        <li key={submission.key} data-tone="bad">
          <span>
            <bdi>{file}</bdi>: {message}
          </span>
          {suspects && <LearnerChoice {...{ submission, suspects, roster, canAdd }} />}
          <RemoveButton files={[submission.file, ...submission.copies]} />
        </li>
      ))}
      {settled.map(({ key, file: { file } }) => (
        <li key={`settled ${key}`} data-tone="good">
          <span>
            <bdi>{file}</bdi>: you gave this to {chosen.get(key)?.map(learnerCalled).join(", ")}.
          </span>
          <button className="link" aria-label={`Undo the choice for ${file}`} onClick={() => choose(key)}>
            Undo
          </button>
        </li>
      ))}
    </ul>
  );
}

interface ChoiceProps extends Pick<Props, "roster" | "canAdd"> {
  readonly submission: Submission;
  readonly suspects: readonly Learner[];
}

/** An arrow key changes a closed list, so choosing takes a second step. */
function LearnerChoice({ submission: { key, file }, suspects, roster, canAdd }: ChoiceProps): ReactNode {
  const [handle, setHandle] = useState("");
  const rest = roster.all.filter((learner) => !suspects.includes(learner));
  const newcomer = canAdd && roster.meantBy(file.learner ?? "").length === 0 ? file.learner : undefined;
  const options = (learners: readonly Learner[]): ReactNode =>
    learners.map((learner, at) => (
      <option key={at} value={learner.handle}>
        {describeLearner(learner)}
      </option>
    ));
  return (
    <span className="learner-choice">
      <select
        className="input"
        aria-label={`Learner for ${file.file}`}
        value={handle}
        onChange={({ target }) => setHandle(target.value)}
      >
        <option value="">Choose the learner</option>
        {options(suspects)}
        {newcomer && <option value={newcomer}>{newcomer}</option>}
        {rest.length > 0 && <optgroup label="The rest of the class">{options(rest)}</optgroup>}
      </select>
      <button className="button" disabled={handle === ""} onClick={() => choose(key, handle)}>
        Assign
      </button>
    </span>
  );
}
