import { existsSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { expect, test } from "vitest";
import { renderPuzzle } from "../publish/render-puzzle";
import { pagesFile, puzzleFile } from "../publish/site-format";
import { puzzlesOf } from "../pack/pack";
import { readPack } from "../pack/read-pack";
import { scratch } from "../testing/cli";
import { sampleWith } from "../testing/packs";
import { deployed } from "./deployment";
import { writeFiles } from "./output";
import { plainPages } from "./plain-pages";
import { writeSite } from "./write-site";

const sample = readPack(sampleWith({ "concepts/größe.md": "---\ntitle: Size\n---\nText." }));

function site(id, more = []) {
  const files = new Map([
    ["index.html", `<head></head>${id}`],
    [`assets/app-${id.length}.js`, id],
    [pagesFile(id, "search"), '{"puzzles":[],"concepts":[]}'],
    [pagesFile(id, "concepts"), "[]"],
    ...puzzlesOf(sample).map((puzzle) => [puzzleFile(id, puzzle.id), JSON.stringify(renderPuzzle(puzzle))]),
  ]);
  return new Map([...deployed(new Map([...files, ...more])).files, ...plainPages([{ ...sample, id }])]);
}

const listing = (folder) => readdirSync(folder, { recursive: true }).sort();

test("nothing of the earlier site stays, and nothing else goes", () => {
  const earlier = site("Prüfung 1");
  const own = [
    ["CNAME", "example.org"],
    [".nojekyll", "mine"],
    [".git/HEAD", "main"],
    ["assets/logo.png", "logo"],
    ["packs/week.zip", "zip"],
    ["packs/mine/marks.json", '{"id":"marks"}'],
    ["learn/syllabus.html", earlier.get("learn/index.html")],
  ];
  const folder = scratch([...earlier, ...own]);
  expect(writeSite(folder, site("wk"))).toBe(10);
  expect(listing(folder)).toEqual(listing(scratch([...site("wk"), ...own])));
  for (const [path, content] of own) expect(readFileSync(`${folder}/${path}`, "utf8")).toBe(content);
});

test("a pack that the earlier site had dropped and left lying goes too", () => {
  const folder = scratch([...site("exam"), ...site("week")]);
  writeSite(folder, site("week"));
  expect(listing(folder).filter((path) => path.includes("exam"))).toEqual([]);
  expect(existsSync(`${folder}/packs/week/newest.json`)).toBe(true);
});

test("neither a list nor a link leads out of the folder", () => {
  const root = scratch([["outside/kept.txt", "mine"]]);
  const paths = ["../outside/kept.txt", `${root}/outside/kept.txt`, "packs/link/kept.txt"];
  const worker = site(
    "exam",
    paths.map((path) => [path, ""]),
  ).get("service-worker.js");
  writeFiles(`${root}/site`, site("exam").set("service-worker.js", worker));
  symlinkSync(`${root}/outside`, `${root}/site/packs/link`);
  writeSite(`${root}/site`, site("wk"));
  expect(readFileSync(`${root}/outside/kept.txt`, "utf8")).toBe("mine");
});

test.each(["index.html", "learn/index.html", "packs"])(
  "a user's own %s in the way stops everything",
  (path) => {
    const folder = scratch([[path, "mine"]]);
    const before = listing(folder);
    expect(() => writeSite(folder, site("wk"))).toThrow(/may be a file of yours/);
    expect([listing(folder), readFileSync(`${folder}/${path}`, "utf8")]).toEqual([before, "mine"]);
  },
);
