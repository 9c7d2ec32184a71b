import { readFileSync } from "node:fs";
import { zipSync } from "fflate";
import { expect, test } from "vitest";
import { sampleWith } from "../testing/packs";
import { zipOf } from "../testing/zips";
import { readHandIn, withZipsOpened } from "./hand-in";

const work = readFileSync("src/progress/fixtures/work-1.json");
async function read(path, content) {
  const blob = new Blob([content]);
  const files = await withZipsOpened([{ path, size: blob.size, read: async () => blob }]);
  return Promise.all(files.map(readHandIn));
}

test("a zip is opened, and so is a learner's own zip inside it", async () => {
  const zip = zipSync({ "a.json": work, "b.zip": zipSync({ "in/c.txt": work }), "__MACOSX/._a.json": work });
  expect(await read("class.zip", zip)).toMatchObject([
    { file: "class.zip/a.json", kind: "work" },
    { file: "class.zip/b.zip/in/c.txt", kind: "work" },
  ]);
});

test("a zip that lies too deep says so", async () => {
  const zip = ["d.json", "c.zip", "b.zip", "a.zip"].reduce((inner, name) => zipSync({ [name]: inner }), work);
  expect(await read("class.zip", zip)).toMatchObject([
    { problem: expect.stringContaining("a zip inside 3 others") },
  ]);
});

test("a backup gives its work on each pack", async () => {
  const [{ kind, works }] = await read(
    "Kim Lee_5_assignsubmission_file/b.json",
    readFileSync("src/progress/fixtures/backup-1.json"),
  );
  expect([kind, works.map(({ learner, pack }) => [learner, pack])]).toEqual([
    "backup",
    [
      [undefined, "sample"],
      [undefined, "course"],
    ],
  ]);
});

test.each([
  ["essay.docx", "PK", "a word processor's document"],
  ["shot.PNG", "x", "a picture"],
  ["puzzle.ts", "export {}", "source code"],
  ["link.txt", "https://example.org/#/a/b?attempt=1.abc", "a share link"],
  ["pack.zip", zipOf(sampleWith()), "a pack of puzzles"],
  ["cut.zip", "PK", "is damaged"],
  ["empty.json", "", "is empty"],
])("%s is named for what it is", async (path, content, kind) => {
  expect(await read(path, content)).toEqual([
    { file: path, kind: "problem", problem: expect.stringContaining(kind) },
  ]);
});
