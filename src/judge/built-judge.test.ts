import { pathToFileURL } from "node:url";
import { expect, onTestFinished, test } from "vitest";
import { fixtureAnswers } from "../testing/answers";
import { judge } from "../testing/judge";
import { JudgeClient } from "../worker/client";
import { spawnNode } from "../worker/spawn-node";

test("the built judge, with its trimmed compiler, gives the same verdicts on the fixture answers", async () => {
  const built = new JudgeClient(spawnNode(pathToFileURL("dist/cli/node-worker.js")));
  onTestFinished(() => built.close());
  const answers = fixtureAnswers();
  expect(answers.length).toBeGreaterThan(100);
  for (const { name, puzzle, code } of answers) {
    const [fromBuild, fromSource] = await Promise.all([built.judge(puzzle, code), judge.judge(puzzle, code)]);
    expect(fromBuild, name).toEqual(fromSource);
  }
});
