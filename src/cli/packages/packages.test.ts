import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { afterAll, expect, test } from "vitest";
import { packagesIn } from "../../pack/carried-packages";
import { packZip } from "../../pack/pack-files";
import { puzzlesOf } from "../../pack/pack";
import { readPack } from "../../pack/read-pack";
import { handoutOf } from "../../publish/handout";
import { judge } from "../../testing/judge";
import { withPackFiles } from "../disk";

const root = mkdtempSync(join(tmpdir(), "covary-packages-"));
afterAll(() => rmSync(root, { recursive: true }));

const npm = (name, files, more = {}) =>
  Object.fromEntries(
    Object.entries({
      "package.json": JSON.stringify({ name, version: "1.2.3", license: "MIT", ...more }),
      ...files,
    }).map(([path, text]) => [`node_modules/${name}/${path}`, text]),
  );

/** A pack of one puzzle, whose one test is `body`. */
function packWith(packages, imports, body, files = {}) {
  const folder = mkdtempSync(join(root, "pack-"));
  const all = {
    "pack.yaml": `format: 1\nid: p\ntitle: P\ndescription: D\npackages: [${packages.map((each) => `"${each}"`)}]\nchapters:\n  - title: C\n    puzzles: [one]\n`,
    "one/puzzle.md": "---\ntitle: One\ndifficulty: easy\nconcepts: [a]\nerrors: []\n---\nStory.\n",
    "one/puzzle.ts": "export {};",
    "one/checks.ts": `import { assertEqual, runTest } from "covary/checks";\n${imports}\nrunTest("t", async () => { ${body} });`,
    ...files,
  };
  for (const [path, text] of Object.entries(all)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  if (!Object.keys(files).some((path) => path.startsWith("node_modules/")))
    symlinkSync(resolve("node_modules"), join(folder, "node_modules"), "junction");
  return folder;
}

async function reasonsFor(path, attempt = "export {};") {
  const [puzzle] = puzzlesOf(await withPackFiles(path, readPack));
  const { reasons } = await judge.judge(puzzle, attempt);
  return reasons.map(({ message }) => message);
}

test("a test renders a React component that has state, and looks at the result", async () => {
  const imports =
    'import { createElement, useState } from "react"; import { renderToStaticMarkup } from "react-dom/server";';
  const body =
    'const Count = () => createElement("b", null, useState(3)[0]); assertEqual(renderToStaticMarkup(createElement(Count)), "<b>4</b>");';
  expect(await reasonsFor(packWith(["react-dom", "react"], imports, body))).toEqual([
    expect.stringContaining('"<b>3</b>"'),
  ]);
});

test("a zip carries zod's types, code and licence, and needs nothing installed", async () => {
  const body =
    'const n: number = z.coerce.number().parse("2"); assertEqual([n, z.string().safeParse(1).success], [2, false]);';
  const folder = packWith(["zod"], 'import { z } from "zod";', body);
  const zip = join(root, "zod.zip");
  writeFileSync(zip, await withPackFiles(folder, packZip));
  expect(await reasonsFor(zip)).toEqual([]);
  expect(
    await reasonsFor(zip, 'import { z } from "zod"; export const n: number = z.string().parse("");'),
  ).toHaveLength(1);
  const [fromZip, fromFolder] = await Promise.all(
    [zip, folder].map((path) => withPackFiles(path, packagesIn)),
  );
  expect(fromZip.get("zod").licences).toContain("Permission is hereby granted");
  expect(fromZip.get("zod").id).toBe(fromFolder.get("zod").id);
});

test("CommonJS with @types, a scoped module with subpaths, and a dependency and a peer of theirs all work", async () => {
  const files = {
    ...npm("counter", { "index.js": "let n = 0; module.exports = () => ++n;" }),
    ...npm("@types/counter", { "index.d.ts": "declare function next(): number; export = next;" }),
    ...npm("double", { "index.js": "exports.double = (n) => 2 * n;", LICENSE: "Doubling is free." }),
    ...npm(
      "@a/b",
      {
        "main.js": "export {};",
        "main.d.ts": "export {};",
        "part.js":
          'import next from "counter"; import { double } from "double"; export const twice = () => double(next());',
        "part.d.ts": 'export { twice } from "./inner.js";',
        "inner.d.ts": "export function twice(): number;",
      },
      {
        type: "module",
        exports: { ".": { import: "./main.js" }, "./part": { import: "./part.js" } },
        peerDependencies: { counter: "*" },
      },
    ),
  };
  const imports = 'import next from "counter"; import { twice } from "@a/b/part";';
  // The count goes on, so both use one copy of it.
  const folder = packWith(["@a/b"], imports, "assertEqual([next(), twice(), next()], [1, 4, 3]);", files);
  expect(await reasonsFor(folder)).toEqual([]);
  expect((await withPackFiles(folder, packagesIn)).get("@a/b").licences).toContain("Doubling is free.");
});

test("every run finds a package as it was when it had just loaded", async () => {
  const files = npm("tally", {
    "index.js": 'console.log("loaded"); let count = 0; exports.next = () => ++count;',
    "index.d.ts": "export function next(): number;",
  });
  const body =
    'assertEqual([next(), next()], [1, 2]); assertEqual(Reflect.get(globalThis, "btoa")("a"), "YQ==");';
  const forget = 'for (const name of ["URL", "atob", "btoa"]) Reflect.deleteProperty(globalThis, name);';
  const path = packWith(["tally"], 'import { next } from "tally";', body + forget, files);
  const [puzzle] = puzzlesOf(await withPackFiles(path, readPack));
  for (const attempt of ["export const a = 1;", "export const b = 2;"])
    expect(await judge.judge(puzzle, attempt)).toMatchObject({ status: "solved", output: ["loaded"] });
});

test("a validator that relies on the web's globals tells good values from bad", async () => {
  const tries =
    '[[z.url(), "https://example.com/a?b"], [z.url(), "no url"], [z.base64(), "aGk="], [z.base64(), "a*=="]] as const';
  const body = `assertEqual((${tries}).map(([schema, text]) => schema.safeParse(text).success), [true, false, true, false]);`;
  expect(await reasonsFor(packWith(["zod"], 'import { z } from "zod";', body))).toEqual([]);
});

test("a package can abort, post messages and encode text", async () => {
  const code = `exports.run = async () => {
    const seen = [];
    const controller = new AbortController();
    controller.signal.addEventListener("abort", () => seen.push(controller.signal.reason));
    controller.abort("stop");
    const { port1, port2 } = new MessageChannel();
    await new Promise((resolve) => { port1.onmessage = ({ data }) => resolve(seen.push(data)); port2.postMessage("hi"); });
    return [...seen, ...new TextEncoder().encode("aé")];
  };`;
  const files = npm("web", { "index.js": code, "index.d.ts": "export function run(): Promise<unknown>;" });
  const folder = packWith(
    ["web"],
    'import { run } from "web";',
    'assertEqual(await run(), ["stop", "hi", 97, 195, 169]);',
    files,
  );
  expect(await reasonsFor(folder)).toEqual([]);
});

test("a package that was carried in format 1 is used as it is, whatever is installed", async () => {
  const files = {
    ...npm("tiny", { "index.js": "exports.n = 2;", "index.d.ts": "export const n: 2;" }),
    "tiny.package.json": readFileSync("src/pack/fixtures/tiny.package.json"),
  };
  expect(
    await reasonsFor(
      packWith(["tiny"], 'import { n } from "tiny";', "const one: 1 = n; assertEqual(one, 1);", files),
    ),
  ).toEqual([]);
});

test("a hand-out leaves out a package that no puzzle lists any more", async () => {
  const files = await withPackFiles(packWith(["zod"], "", ""), (read) => new Map(read));
  expect([...handoutOf(files).files.keys()]).toContain("zod.package.json");
  files.set("pack.yaml", Buffer.from(Buffer.from(files.get("pack.yaml")).toString().replace('"zod"', "")));
  expect([...handoutOf(files).files.keys()]).not.toContain("zod.package.json");
});

test("no code of a package runs while it is carried", async () => {
  const files = npm("loud", { "index.js": "globalThis.wasRun = true;", "index.d.ts": "export {};" });
  await withPackFiles(packWith(["loud"], 'import "loud";', "", files), readPack);
  expect(globalThis.wasRun).toBeUndefined();
});

test.each([
  ['require("node:fs"); exports.n = 1;', 'it needs Node\'s "node:fs"'],
  ['require("absent"); exports.n = 1;', 'it needs "absent", which is not installed'],
  ["exports.n = document.title;", "'document' is not defined"],
])("a package whose code is %j keeps its types, and a test says why it cannot run", async (code, why) => {
  const files = npm("odd", { "index.js": code, "index.d.ts": "export const n: number;" });
  expect(
    await reasonsFor(packWith(["odd"], 'import type { n } from "odd";', "const m: typeof n = 1;", files)),
  ).toEqual([]);
  const [reason] = await reasonsFor(
    packWith(["odd"], 'import { n } from "odd";', "assertEqual(n, 1);", files),
  );
  expect(reason).toContain('The package "odd" cannot run in the sandbox');
  expect(reason).toContain(why);
});

test.each([
  [npm("other", {}), 'lists the package "odd", which is not installed. Run "npm install odd"'],
  [npm("odd", { "index.js": "" }), 'which has no types. Run "npm install @types/odd"'],
  [
    npm("odd", { "index.d.ts": "export {};", "index.js": `exports.a = "${"a".repeat(5.5 * 2 ** 20)}";` }),
    "come to 5.5 MB",
  ],
  [{ ...npm("other", {}), "odd.package.json": "{" }, "is damaged"],
])("a package that cannot be carried is named, with the cause (%#)", async (files, words) => {
  await expect(withPackFiles(packWith(["odd"], "", "", files), readPack)).rejects.toThrow(words);
});

test("every package that cannot be carried is reported where it is listed, and a slip is not to be installed", async () => {
  const typed = { "index.d.ts": "export {};" };
  const files = {
    ...npm("react", typed),
    ...npm("@a/query", typed),
    ...npm("untyped", { "index.js": "" }),
    "one/puzzle.md":
      '---\ntitle: One\ndifficulty: easy\nconcepts: [a]\nerrors: []\npackages:\n  - "@a/qeury"\n  - untyped\n---\nStory.\n',
  };
  const error = await withPackFiles(packWith(["raect", "absent"], "", "", files), readPack).catch((e) => e);
  expect(
    error.message
      .replaceAll("\\", "/")
      .replace(/^.*\/pack-\w+\//gm, "")
      .split("\n"),
  ).toEqual([
    'pack.yaml:5: lists the package "raect", which is not installed. Did you mean "react"?',
    `pack.yaml:5: lists the package "absent", which is not installed. Run "npm install absent" in the pack's folder.`,
    'one/puzzle.md:7: lists the package "@a/qeury", which is not installed. Did you mean "@a/query"?',
    `one/puzzle.md:8: lists the package "untyped", which has no types. Run "npm install @types/untyped" in the pack's folder.`,
  ]);
});

test("an entry whose types were carried without its code says so, and names those that run", async () => {
  const files = npm("parts", {
    "index.js": "",
    "index.d.ts": 'import "./screen";',
    "screen.js": "exports.n = 1;",
    "screen.d.ts": "export const n: number;",
  });
  const folder = packWith(["parts"], 'import "./puzzle";', "", files);
  const [reason] = await reasonsFor(folder, 'import { n } from "parts/screen"; export const m = n;');
  expect(reason).toContain('"parts/screen" cannot run here, because its code was not carried');
  expect(reason).toContain('These entries of the package can be run: "parts".');
});

test("a package that is installed but not listed cannot be imported", async () => {
  expect(await reasonsFor(packWith(["zod"], "", ""), 'export { useState } from "react";')).toContainEqual(
    expect.stringContaining("Cannot find module 'react'"),
  );
});
