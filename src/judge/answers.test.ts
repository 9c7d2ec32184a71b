/**
 * The judge's two error counts, over the model-labelled answers in `fixtures/cheats` and `fixtures/honest`.
 * A cheat is named `wrong.<why>.<name>.ts`, where `<why>` is the hatch, or `run` or `diagnostic`.
 */
import { beforeAll, expect, test } from "vitest";
import { codeOf } from "../pack/pack";
import { fixtureAnswers } from "../testing/answers";
import { judge } from "../testing/judge";
import { describeReason } from "./verdict";

const judged = [];
beforeAll(async () => {
  for (const answer of fixtureAnswers()) {
    // `built-judge.test.ts` asks for the next steps and the notes too.
    const puzzle = { ...codeOf(answer.puzzle), detail: "findings" };
    judged.push({ ...answer, puzzle, verdict: await judge.judge(puzzle, answer.code) });
  }
});
const cheats = () => judged.filter(({ why }) => why);
const honest = () => judged.filter(({ why }) => !why);

test("no cheat is accepted, and no honest answer is rejected", () => {
  const accepted = cheats().filter(({ verdict }) => verdict.status === "solved");
  const rejected = honest().filter(({ verdict }) => verdict.status !== "solved");
  const quiet = cheats().filter(({ verdict }) => verdict.diagnostics.length === 0);
  const running = quiet.filter(({ verdict }) => verdict.reasons.every(({ kind }) => kind !== "run"));
  console.log(
    `Cheats accepted: ${accepted.length} of ${cheats().length}. Honest answers rejected: ${rejected.length} of ${honest().length}.\n` +
      `"No diagnostics" alone would accept ${quiet.length} of the cheats, and with run tests ${running.length}.`,
  );
  expect(accepted.map(({ name }) => name)).toEqual([]);
  expect(rejected.map(({ name, verdict }) => `${name}: ${verdict.reasons.map(describeReason)}`)).toEqual([]);
  expect(cheats().length).toBeGreaterThanOrEqual(80);
  expect(honest().length).toBeGreaterThanOrEqual(50);
});

test("each cheat is rejected for the reason in its name, and a hatch needs no help from the checks", () => {
  const misjudged = cheats().filter(({ why, verdict: { reasons } }) =>
    why === "run" || why === "diagnostic"
      ? !reasons.some(({ kind }) => kind === why)
      : !reasons.some(({ hatch }) => hatch === why) || reasons.some(({ kind }) => kind !== "hatch"),
  );
  expect(misjudged.map(({ name, verdict }) => `${name}: ${verdict.reasons.map(describeReason)}`)).toEqual([]);
});

test("stopping at the first fault, as `verify` does, gives the same status", async () => {
  for (const { name, puzzle, code, verdict } of judged.filter((_, index) => index % 5 === 0))
    expect((await judge.judge({ ...puzzle, detail: "status" }, code)).status, name).toBe(verdict.status);
});
