/** How an instructor settles on the command line what grading has left open. */
import { describeLearner, type Learner } from "../grading/learners";
import type { Choices, OpenItem } from "../grading/report";
import { labelOf, type Submission } from "../grading/submissions";
import { describeProblem } from "../common/problem";
import { oneLine } from "./terminal";

const SHOWN_SUSPECTS = 3;

export function withoutSkipped(submissions: readonly Submission[], skipped: readonly string[]): Submission[] {
  const gone = new Set(skipped.map((text) => submissionCalled(text, submissions)));
  return submissions.filter((submission) => !gone.has(submission));
}

/** Reads each `<file>=<learner>`. A file that is given to several learners is a group's. */
export function choicesFrom(submissions: readonly Submission[], assigned: readonly string[]): Choices {
  const choices = new Map<string, string[]>();
  for (const text of assigned) {
    const [, file, learner] = /^(.+)=\s*([^=]*[^=\s])\s*$/s.exec(text) ?? [];
    if (!file || !learner) throw new Error(`--assign takes <file>=<learner>, and was given "${text}".`);
    const { key } = submissionCalled(file, submissions);
    choices.set(key, [...(choices.get(key) ?? []), learner]);
  }
  return choices;
}

/** By its label, its path, or the end of its path. */
function submissionCalled(text: string, submissions: readonly Submission[]): Submission {
  const plain = (path: string): string => `/${path.normalize("NFC").replaceAll("\\", "/")}`;
  const pathsOf = ({ file, copies }: Submission): string[] =>
    [file, ...copies].map((each) => plain(each.file));
  const [found, other] =
    [
      submissions.filter((each) => labelOf(each) === text || pathsOf(each).includes(plain(text))),
      submissions.filter((each) => pathsOf(each).some((path) => path.endsWith(plain(text)))),
    ].find(({ length }) => length > 0) ?? [];
  if (!found) throw new Error(`None of the files that were graded has the label or the name "${text}".`);
  if (other)
    throw new Error(`"${text}" could be ${found.file.file} or ${other.file.file}. Give more of its path.`);
  return found;
}

/** Why it is open, and under that each option that would settle it. */
export function describeOpen(item: OpenItem): string {
  const label = labelOf(item.submission);
  const { doubt } = item;
  const assigning = (learners: readonly Learner[]): string =>
    learners.map(({ handle }) => `--assign ${label}=${handle}`).join(" ");
  const isSafe = ({ handle }: Learner): boolean => /^[\w.@+-]+$/.test(handle);
  const single = (doubt?.suspects ?? []).filter(
    (learner) => !doubt?.group || !doubt.holdsUp.includes(learner),
  );
  const ways = [
    ...(doubt?.group ? [[assigning(doubt.holdsUp), `gives it to all of “${doubt.group}”`]] : []),
    ...single
      .filter(isSafe)
      .slice(0, SHOWN_SUSPECTS)
      .map((learner) => [assigning([learner]), `gives it to ${describeLearner(learner)}`]),
    ...(doubt ? [[`--assign ${label}=<id or name>`, "gives it to that learner; repeat it for a group"]] : []),
    [`--skip ${label}`, "leaves it out"],
  ];
  const width = Math.max(...ways.map(([option = ""]) => option.length));
  return [
    describeProblem(item),
    ...ways.map(([option = "", effect]) => `  ${option.padEnd(width)}  ${effect}`),
  ]
    .map(oneLine)
    .join("\n");
}
