import { describe, expect, test } from "vitest";
import { puzzlesOf } from "./pack";
import { inspectPack, readPack } from "./read-pack";
import { sampleText, sampleWith } from "../testing/packs";

const clean = readPack(sampleWith());
const MD = "newest/puzzle.md";
const everyFile = (change) =>
  new Map([...sampleWith()].map(([path, bytes]) => change(path, new TextDecoder().decode(bytes))));
const utf8 = (text) => new TextEncoder().encode(text);

test("the sample of format 1 reads whole", () => {
  expect(clean).toMatchObject({
    id: "sample",
    title: "Sample pack",
    authors: ["The Covary authors"],
    license: "MIT",
  });
  expect(clean.chapters.map(({ title, puzzles }) => [title, puzzles.map(({ id }) => id)])).toEqual([
    ["Functions", ["newest", "first-of"]],
    ["Classes", ["kennel"]],
  ]);
  const [newest, firstOf] = puzzlesOf(clean);
  expect(newest).toMatchObject({
    title: "The newer of two",
    difficulty: "easy",
    concepts: ["constraints", "inference"],
    errors: [2339, 2578],
    allow: [],
    source: "Written for the tests",
    starter: sampleText("newest/puzzle.ts"),
    checks: sampleText("newest/checks.ts"),
    library: sampleText("newest/library.ts"),
    solutions: [{ file: "solution.ts" }, { file: "solution.named.ts" }],
    wrongAnswers: [{ file: "wrong.first.ts" }],
    prose: {
      story: expect.stringMatching(/^`newest` picks.*type\.$/),
      hints: ["What is known about `T`?", "Ask for what you read:\na `savedAt` number."],
      explanation: expect.stringMatching(/^A constraint.*caller\.$/),
      java: expect.stringMatching(/^```java compiles\n/),
    },
  });
  expect(firstOf).toMatchObject({
    allow: ["any"],
    compilerOptions: { noImplicitOverride: true, lib: ["es2023", "dom"] },
  });
});

describe("a pack as people save it reads the same as a clean one", () => {
  test.each(
    Object.entries({
      "a byte-order mark": everyFile((path, text) => [path, utf8(`\uFEFF${text}`)]),
      "UTF-16 LE": everyFile((path, text) => [path, Buffer.from(`\uFEFF${text}`, "utf16le")]),
      "UTF-16 BE": everyFile((path, text) => [path, Buffer.from(`\uFEFF${text}`, "utf16le").swap16()]),
      CRLF: everyFile((path, text) => [path, utf8(text.replaceAll("\n", "\r\n"))]),
      "wrapping folders and backslashes": everyFile((path, text) => [
        `Mes cours\\été\\${path.replace("/", "\\")}`,
        utf8(text),
      ]),
      clutter: sampleWith({ ".DS_Store": "\0", "newest/._puzzle.ts": "\0", "__MACOSX/pack.yaml": "\0" }),
      "blank lines above the front matter": sampleWith({ [MD]: (text) => `\n  \n${text}` }),
      "any letter case": sampleWith({
        [MD]: (text) =>
          text
            .replace("difficulty: easy", "Difficulty: EASY")
            .replace("## Hints", "## HINTS:")
            .replace("from Java", "From java")
            .replace("constraints", "Constraints"),
      }),
      "codes with TS and no brackets": sampleWith({
        [MD]: (text) => text.replace("[2339, 2578]", "TS2578, ts2339"),
      }),
      "no-break spaces": sampleWith({ [MD]: (text) => text.replace(/^(##|1\.|title:) /gm, "$1\u00a0") }),
      "one bare code": sampleWith({ "kennel/puzzle.md": (text) => text.replace("[2578]", "2578") }),
      "an empty optional key": sampleWith({ [MD]: (text) => text.replace("source:", "allow:\nsource:") }),
      "a quoted format": sampleWith({ "pack.yaml": (text) => text.replace("format: 1", 'format: "1"') }),
    }),
  )("%s", (_name, files) => expect(readPack(files)).toEqual(clean));

  test("accents match however the file system spells them, and numbers stay as typed", () => {
    const files = everyFile((path, text) => [
      path.replace("newest", "le plus récent".normalize("NFD")).replace("kennel", "007"),
      utf8(path === "pack.yaml" ? text.replace("newest", "le plus récent").replace("kennel", "007") : text),
    ]);
    expect(puzzlesOf(readPack(files)).map(({ id }) => id)).toEqual(["le plus récent", "first-of", "007"]);
  });

  test("a heading inside a code block is not a section", () => {
    const files = sampleWith({
      [MD]: (text) => text.replace("## Hints", "```\n## Explanation\n```\n\n## Hints"),
    });
    expect(puzzlesOf(readPack(files))[0].prose.story).toContain("## Explanation");
  });
});

describe("what cannot be read gets a message that names the cause", () => {
  test.each([
    [{ "pack.yaml": null }, "pack.yaml: is missing"],
    [{ "pack.yaml": "format: 2\nlevels: []" }, /^pack\.yaml:1: is in pack format 2.*Update Covary\.$/],
    [{ "pack.yaml": (text) => `${text}colour: red\n` }, 'pack.yaml:14: has the unknown key "colour"'],
    [
      { "pack.yaml": (text) => text.replace("[kennel]", "[kennel, newest]") },
      'pack.yaml:13: lists "newest" twice',
    ],
    [
      { "pack.yaml": (text) => text.replace("[kennel]", "[kenel]") },
      'pack.yaml:13: lists "kenel", but the pack has no folder',
    ],
    [
      { "pack.yaml": (text) => text.replace("id: sample", "id: ../up") },
      'pack.yaml:2: "id" must be usable as a folder name',
    ],
    [
      {
        "pack.yaml": (text) => text.replace("kennel", Array.from({ length: 2000 }, (_, n) => `p${n}`).join()),
      },
      "lists 2002 puzzles; the limit is 2,000",
    ],
    [{ [MD]: (text) => text.replace("easy", "easy: very") }, "newest/puzzle.md:3: is not valid YAML"],
    [
      { [MD]: (text) => `\n${text.replace("easy", "trivial")}` },
      'puzzle.md:4: "difficulty" must be one of easy, medium, hard, extreme, not "trivial"',
    ],
    [
      { [MD]: (text) => text.replace("source:", "allow: [suppression]\nsource:") },
      "suppression comments cannot be allowed",
    ],
    [{ [MD]: (text) => text.replace("source:", "Title: Again\nsource:") }, 'puzzle.md:6: sets "title" twice'],
    [{ [MD]: (text) => text.replace(/title:.*\n/, "") }, 'needs a value for "title"'],
    [{ [MD]: "Just a story" }, "must start with front matter"],
    [{ "newest/checks.ts": null }, "newest/checks.ts: is missing"],
    [
      { "newest/puzzle.ts": Buffer.from("\n// café", "latin1") },
      "newest/puzzle.ts:2: has bytes that are not UTF-8",
    ],
    [
      { "newest/puzzle.ts": Buffer.from("// café", "utf16le") },
      "newest/puzzle.ts: is not text, or is UTF-16 without a byte-order mark",
    ],
    [
      { "newest/puzzle.ts": "/".repeat(256 * 1024 + 1) },
      "newest/puzzle.ts: is larger than the limit of 256 KB",
    ],
  ])("%#: %s", (changes, message) => expect(() => readPack(sampleWith(changes))).toThrow(message));

  test("all of a pack's problems come at once", () => {
    const files = sampleWith({
      "pack.yaml": (text) => `${text}colour: red\n`,
      [MD]: (text) => text.replace("easy", "trivial").replace("2339", "oops"),
      "kennel/checks.ts": null,
    });
    expect(() => readPack(files)).toThrow(
      expect.objectContaining({ problems: expect.objectContaining({ length: 4 }) }),
    );
  });

  test("a folder that the manifest misses, and a misnamed answer, do not stop a learner", () => {
    const reading = inspectPack(sampleWith({ "draft/puzzle.ts": "", "newest/soluton.ts": "" }));
    expect(reading).toMatchObject({
      pack: clean,
      problems: [],
      unlisted: [{ puzzle: "draft" }],
      doubts: [{ file: "newest/soluton.ts" }],
    });
  });
});
