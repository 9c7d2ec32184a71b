import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { covary, scratch } from "../../testing/cli";

test("a new pack verifies, and so does a puzzle added to it, with the author's files left alone", () => {
  const folder = scratch([
    ["tsconfig.json", "mine"],
    ["notes.txt", "mine"],
  ]);
  expect(covary("new", folder).status).toBe(0);
  expect(covary("new", folder, "deuxième").status).toBe(0);
  expect(covary("verify", folder, "--strict")).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("2 puzzles, 0 errors, 0 warnings"),
  });
  expect(readFileSync(`${folder}/tsconfig.json`, "utf8")).toBe("mine");

  const before = readFileSync(`${folder}/pack.yaml`, "utf8");
  for (const [id, message] of [
    [[], "is a pack already"],
    [["First-Puzzle"], "is there already"],
    [["../out"], "usable as a folder name"],
  ]) {
    expect(covary("new", folder, ...id)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(message),
    });
  }
  expect(readFileSync(`${folder}/pack.yaml`, "utf8")).toBe(before);
});
