import { join } from "node:path";
import { expect, test } from "vitest";
import { covary, scratch } from "../../testing/cli";
import { WORKSHOP, writeWorkshop } from "../../testing/workshop";

test("check judges a .tsx puzzle with its pack's library, and gives the files' true names", () => {
  const menu = join(writeWorkshop(scratch()), "menu");
  const { stdout } = covary("check", menu, join(menu, "puzzle.tsx"), join(menu, "solution.tsx"), "--json");
  expect(
    stdout
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line)),
  ).toMatchObject([
    {
      status: "unsolved",
      reasons: [{ file: "checks.tsx", code: 18046 }],
      next: { place: expect.stringMatching(/^checks\.tsx:6/) },
    },
    { status: "solved" },
  ]);
});

test("verify and site refuse a false claim in a concept's tsx block", () => {
  const example =
    'import { useId } from "react";\n<b id={useId()} />; // Error TS2322\n<b id={1} />; // Error TS2322';
  const folder = writeWorkshop(scratch(), {
    "concepts/tags.md": `---\ntitle: Tags\npackages: [react]\n---\n\`\`\`tsx\n${example}\n\`\`\`\n`,
  });
  for (const command of [["verify"], ["site", "--out", join(scratch(), "site")]]) {
    const { stdout, stderr, status } = covary(...command, folder);
    expect((stdout + stderr).match(/tags\.md:\d+: \w+ \w+/g)).toEqual(["tags.md:7: claims TS2322"]);
    expect(status).not.toBe(0);
  }
});

test("verify says what to do about each import that is not found, and about what is ignored", () => {
  const starters = {
    unlisted: 'import { z } from "zod"; export const a = z;',
    beside: 'export * from "./api";',
    node: 'import { readFile } from "node:fs"; export const a = readFile;',
    alias: 'export * from "@/types";',
    shared: 'export * from "../library";',
    tags: "export const a = <b>one</b>;",
  };
  const files = Object.entries(starters).flatMap(([id, code]) => [
    [`${id}/puzzle.md`, WORKSHOP["menu/puzzle.md"]],
    [`${id}/puzzle.ts`, code],
    [`${id}/solution.ts`, code],
    [`${id}/checks.ts`, ""],
  ]);
  const folder = writeWorkshop(scratch(), {
    ...Object.fromEntries(files),
    "pack.yaml": WORKSHOP["pack.yaml"]
      .replace(/packages.*\n/, "")
      .replace("menu", `menu, ${Object.keys(starters).join()}`),
    "library.tsx": undefined,
    "menu/puzzle.tsx": "export const Menu = () => <p><b /></p>;",
    "menu/checks.tsx": "",
    "beside/api.ts": "export {};",
    "beside/old/api.js": "",
  });
  const { stdout, status } = covary("verify", folder);
  expect(status).toBe(1);
  expect(stdout).not.toContain('Write "errors');
  for (const line of [
    /menu\/puzzle\.tsx:1: JSX needs the package react, so add "packages: \[react\]"/,
    /unlisted\/puzzle\.ts:1: imports "zod", .*Add "packages: \[zod\]"/,
    /beside\/puzzle\.ts:1: imports "\.\/api", .*library\.ts/,
    /beside\/api\.ts: is ignored/,
    /beside\/old\/api\.js: is ignored/,
    /node\/puzzle\.ts:1: uses "node:fs", which is part of Node/,
    /alias\/puzzle\.ts:1: .*is an alias/,
    /shared\/puzzle\.ts:1: .*needs a library\.ts beside pack\.yaml/,
    /tags\/puzzle\.ts:1: .*Rename puzzle\.ts to puzzle\.tsx/,
  ])
    expect(stdout).toMatch(line);
});
