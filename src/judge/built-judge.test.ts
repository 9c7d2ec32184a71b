import { pathToFileURL } from "node:url";
import { expect, onTestFinished, test } from "vitest";
import { codeOf } from "../pack/pack";
import { fixtureAnswers } from "../testing/answers";
import { judge } from "../testing/judge";
import { JudgeClient } from "../worker/client";
import { spawnNode } from "../worker/spawn-node";

test("the built judge, with its trimmed compiler, gives the same verdicts on the fixture answers", async () => {
  const built = new JudgeClient(spawnNode(pathToFileURL("dist/cli/node-worker.js")));
  onTestFinished(() => built.close());
  const answers = fixtureAnswers();
  expect(answers.length).toBeGreaterThan(100);
  for (const [at, { name, puzzle, code, why }] of answers.entries()) {
    // `answers.test.ts` holds the source to the same labels, so only some are compared whole, with their notes.
    const isCompared = at % 6 === 0;
    const fromBuild = await built.judge(isCompared ? puzzle : codeOf(puzzle), code);
    expect(fromBuild.status, name).toBe(why ? "unsolved" : "solved");
    if (why)
      expect(
        fromBuild.reasons.map(({ kind, hatch }) => hatch ?? kind),
        name,
      ).toContain(why);
    if (isCompared) expect(fromBuild, name).toEqual(await judge.judge(puzzle, code));
  }
});
