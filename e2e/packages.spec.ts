import { mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { resolve } from "node:path";
import { writeFiles } from "../src/cli/output";
import { encodeFiles } from "../src/pack/write";
import { zipOf } from "../src/testing/zips";
import { filesIn, downloadFrom, upload } from "./support/packs";
import { enter, expectVerdict, openPuzzle, paste } from "./support/solve-page";
import { covary, expect, sampleTest, test } from "./support/test";

const STARTER =
  'import { z } from "zod";\nexport const read = (schema: z.ZodType, data: unknown) => schema.parse(data);';
const SOLUTION = STARTER.replace("(schema: z.ZodType", "<T>(schema: z.ZodType<T>");

const puzzle = (id, starter, solution, checks) => [
  [
    `${id}/puzzle.md`,
    `---\ntitle: ${id}\ndifficulty: easy\nconcepts: [inference]\nerrors: [2322]\n---\nMend it.\n`,
  ],
  [`${id}/puzzle.ts`, starter],
  [`${id}/solution.ts`, solution],
  [
    `${id}/checks.ts`,
    `import { assertEqual, runTest } from "covary/checks";\nimport { read } from "./puzzle";\n${checks}`,
  ],
];

const FILES = encodeFiles([
  [
    "pack.yaml",
    "format: 1\nid: real\ntitle: Real\ndescription: D\npackages: [zod]\nchapters:\n  - title: C\n    puzzles: [schema, plain]\n",
  ],
  ...puzzle(
    "schema",
    STARTER,
    SOLUTION,
    'import { z } from "zod";\nrunTest("it reads", () => { const n: number = read(z.coerce.number(), "2"); assertEqual(n, 2); });',
  ),
  ...puzzle(
    "plain",
    'export const read = (): number => "2";',
    "export const read = (): number => 2;",
    'runTest("it reads", () => assertEqual(read(), 2));',
  ),
]);

function packFolder(info, files = FILES) {
  const folder = info.outputPath("pack");
  mkdirSync(folder, { recursive: true });
  writeFiles(folder, files);
  symlinkSync(resolve("node_modules"), `${folder}/node_modules`, "junction");
  return folder;
}

async function solve(page, route, code) {
  await openPuzzle(page, route);
  await enter(page, code);
  await expectVerdict(page, "solved");
}

sampleTest(
  "a zip brings its package to a site that has none, and keeps it across a reload",
  async ({ page }, info) => {
    covary("zip", packFolder(info), "--out", info.outputPath("real.zip"));
    await page.goto("./#/.open");
    await page
      .getByLabel("Choose a zip")
      .setInputFiles(upload("real.zip", readFileSync(info.outputPath("real.zip"))));
    await expect(page.locator('a.puzzle-link[href="#/real/schema"]')).toBeVisible();
    await page.reload();
    await solve(page, "real/schema", SOLUTION);
  },
);

sampleTest.describe(() => {
  sampleTest.use({ serviceWorkers: "allow" });

  sampleTest(
    "a site's package is fetched only by the puzzle that imports it, which then works offline",
    async ({ page, host, watch }, info) => {
      covary("site", packFolder(info), "--out", info.outputPath("site"));
      host.folder = info.outputPath("site");
      const fetched = [];
      host.intercept = (name) => void (name.endsWith(".package.json") && fetched.push(name));
      await solve(page, "real/plain", "export const read = (): number => 2;");
      await page.waitForFunction(() => navigator.serviceWorker.controller);
      expect(fetched).toEqual([]);

      await solve(page, "real/schema", SOLUTION);
      expect(fetched).toHaveLength(1);
      expect(readFileSync(info.outputPath("site/licences.txt"), "utf8")).toContain('The package "zod"');
      watch.tolerated.push(/when fetching the script/);
      host.close();
      await page.reload();
      await enter(page, STARTER);
      await expectVerdict(page, "unsolved");
      await enter(page, `${SOLUTION}\n`);
      await expectVerdict(page, "solved");
    },
  );
});

sampleTest(
  "a concept's example with tags fetches its package once it is edited",
  async ({ page, host }, info) => {
    const example =
      'import { useId } from "react";\nconst Label = <T,>(props: { of: T }) => <b id={useId()} />;';
    const concept = `---\ntitle: Tags\npackages: [react]\n---\n\`\`\`tsx\n${example}\n\`\`\`\n`;
    const files = new Map([...FILES, ...encodeFiles([["concepts/tags.md", concept]])]);
    covary("site", packFolder(info, files), "--out", info.outputPath("site"));
    host.folder = info.outputPath("site");
    const fetched = [];
    host.intercept = (name) => void (name.endsWith(".package.json") && fetched.push(name));
    await page.goto("./#/.concept/tags");
    await expect(page.locator(".example")).toContainText("useId");
    expect(fetched).toEqual([]);

    await page.getByRole("button", { name: "Edit" }).click();
    await expect(page.locator(".example-errors")).toHaveText("No errors.");
    expect(fetched).toEqual([expect.stringContaining("react")]);
    await page.locator('[data-editor="monaco"] .view-lines').click();
    await page.keyboard.press("ControlOrMeta+A");
    await paste(page, "const label = <b id={1} />;");
    await expect(page.locator(".example-errors")).toContainText("Line 1, TS2322");

    await page.getByRole("link", { name: "Open in the playground" }).click();
    await expect(page.getByRole("tabpanel", { name: "errors" })).toContainText("TS2322");
  },
);

sampleTest("a SCORM package carries the packages of its puzzles", async ({ page, host }, info) => {
  covary("scorm", packFolder(info), "--out", info.outputPath("lesson.zip"));
  host.folder = info.outputPath("lesson");
  writeFiles(host.folder, filesIn(readFileSync(info.outputPath("lesson.zip"))));
  await solve(page, "real/schema", SOLUTION);
});

test("a draft takes a listed package from the site, and hands it out", async ({ page }) => {
  await page.goto("./#/.author");
  await page.getByLabel("Edit a zip").setInputFiles(upload("pack.zip", zipOf(FILES)));
  await expect(page.locator("[data-verify]")).toHaveAttribute("data-verify", /ok|warnings/, {
    timeout: 60_000,
  });
  await page.getByRole("button", { name: "Export zip" }).click();
  const zip = await downloadFrom(page, page.getByRole("button", { name: "Save the hand-out" }));
  expect([...filesIn(zip.buffer).keys()]).toContain("zod.package.json");
});
