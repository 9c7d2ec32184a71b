import { useEffect, useRef, type ReactNode } from "react";
import { describeLearner, type Roster } from "../../grading/learners";
import type { OpenItem } from "../../grading/report";
import type { Submission } from "../../grading/submissions";
import { useStore } from "../components/hooks";
import { choices, choose, leftOut, putBack } from "./class-files";
import type { GradedFile } from "./grading";
import { LearnerChoice } from "./LearnerChoice";
import { RemoveButton } from "./RemoveButton";
import "../components/problems.css";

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
  const removed = useStore(leftOut);
  const list = useRef<HTMLUListElement>(null);
  const before = useRef({ chosen, removed });
  // The control that settled a file has gone with it, so the keyboard carries on from the next that is open.
  useEffect(() => {
    const hasChanged = before.current.chosen !== chosen || before.current.removed !== removed;
    before.current = { chosen, removed };
    if (hasChanged && document.activeElement?.matches("body, dialog, .grid *"))
      list.current?.querySelector<HTMLElement>("select, button")?.focus();
  }, [chosen, removed]);

  const settled = submissions.filter(({ key }) => chosen.has(key));
  if (items.length + settled.length + removed.length === 0) return null;
  const learnerCalled = (text: string): string => roster.meantBy(text).map(describeLearner)[0] ?? text;
  return (
    <ul className="problems open-files" aria-label="Files left open" ref={list}>
      {items.map(({ submission, file, message, doubt }) => (
        <li key={submission.key} data-tone="bad">
          <span>
            <bdi>{file}</bdi>: {message}
          </span>
          {doubt && <LearnerChoice {...{ submission, doubt, roster, canAdd }} owners={[]} />}
          <RemoveButton files={[submission.file, ...submission.copies]} />
        </li>
      ))}
      {settled.map((submission) => {
        const { key, file } = submission;
        const owners = chosen.get(key) ?? [];
        return (
          <li key={`settled ${key}`} data-tone="good">
            <span>
              <bdi>{file.file}</bdi>: you gave this to {owners.map(learnerCalled).join("; ")}.
            </span>
            <LearnerChoice {...{ submission, owners, roster, canAdd }} />
            <button
              className="link"
              aria-label={`Undo the choice for ${file.file}`}
              onClick={() => choose(key, [])}
            >
              Undo
            </button>
          </li>
        );
      })}
      {removed.map((files, at) => (
        <li key={`removed ${at}`} data-tone="good">
          <span>
            <bdi>{files[0]?.file}</bdi>: you left this out.
          </span>
          <button className="link" aria-label={`Put ${files[0]?.file} back`} onClick={() => putBack(files)}>
            Undo
          </button>
        </li>
      ))}
    </ul>
  );
}
