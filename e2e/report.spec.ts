import { rmSync } from "node:fs";
import { writeFiles } from "../src/cli/output";
import { encodeFiles } from "../src/pack/write";
import { zipOf } from "../src/testing/zips";
import { courseFiles, downloadFrom, drop, openZip, upload } from "./support/packs";
import { openPuzzle, region, sample, solve } from "./support/solve-page";
import { expect, sampleTest as test } from "./support/test";

test("a learner's export is judged again on the report page", async ({ page }) => {
  await openPuzzle(page);
  await solve(page);
  await page.goto("./#/sample");
  await page.getByRole("button", { name: "Export work" }).click();
  await page.getByLabel("Your name").fill("=Learner <b>É</b>");
  const honest = await downloadFrom(page, page.getByRole("button", { name: "Export", exact: true }));
  const forged = {
    ...JSON.parse(honest.buffer),
    learner: "Forger",
    puzzles: [{ id: "newest", answer: sample("newest/wrong.first.ts") }],
  };

  await page.goto("./#/.report");
  await expect(page.getByRole("heading", { name: "Grade a class" })).toBeVisible();
  await drop(page, upload("essay.docx", "PK"), upload("forged.json", JSON.stringify(forged)), honest);
  await expect(page.getByRole("heading", { name: "2 learners graded, 1 file left open" })).toBeVisible();
  await expect(page.getByText("essay.docx: is not a Covary work file")).toBeVisible();
  await expect(page.getByRole("row", { name: "=Learner <b>É</b>" })).toContainText("1/3");
  await expect(region(page, "Commonest reasons for failing")).toContainText(
    "1 learner misses the goal “the later one wins”",
  );

  await page.getByRole("button", { name: /Unsolved.*Forger/ }).click();
  await expect(page.getByRole("dialog").locator(".view-lines")).toContainText("nothing is compared");
  await expect(page.getByRole("dialog")).toContainText("Expected { savedAt: 2 }");
  await page.getByRole("button", { name: "Close" }).click();

  const csv = await downloadFrom(page, page.getByRole("button", { name: "Download CSV" }));
  expect(
    csv.buffer
      .toString()
      .split("\r\n")
      .slice(1, 3)
      .map((line) => line.split(",").slice(0, 7).join()),
  ).toEqual([
    `'=Learner <b>É</b>,${honest.name},1,3,solved,not attempted,not attempted`,
    "Forger,forged.json,0,3,unsolved,not attempted,not attempted",
  ]);
});

test("a report outlasts a visit to another page, and follows an update of the pack in another tab", async ({
  page,
  context,
}, info) => {
  const work = {
    format: "covary-work",
    version: 1,
    learner: "Learner A",
    pack: "course",
    puzzles: [{ id: "newest", answer: sample("newest/solution.ts") }],
  };
  const row = page.getByRole("row", { name: "Learner A" });
  await page.goto("./#/.report");
  writeFiles(info.outputPath(), new Map([["a.json", JSON.stringify(work)]]));
  await page.getByLabel("Add work files").setInputFiles(info.outputPath("a.json"));
  await expect(page.getByRole("link", { name: "Open that pack" })).toBeVisible();
  await openZip(page, courseFiles());
  await page.getByRole("heading", { name: "Course pack" }).waitFor();
  await page.getByRole("link", { name: "Grade hand-ins" }).click();
  await expect(row).toContainText("1/3");

  rmSync(info.outputPath("a.json"));
  const other = await context.newPage();
  await openZip(other, courseFiles({ "pack.yaml": (text) => text.replace("id: sample", "id: newer") }));
  await expect(page.getByRole("option")).toHaveCount(4);
  await openZip(other, courseFiles({ "newest/checks.ts": (text) => `${text}\nnewest({}, {});\n` }));
  await other.getByRole("button", { name: "Update" }).click();
  await expect(row).toContainText("0/3");

  await page.getByRole("button", { name: "Clear" }).click();
  await expect(page.getByText("Drop your learners' files")).toBeVisible();
});

const work = (learner, day, answer, id?) =>
  JSON.stringify({
    format: "covary-work",
    version: 1,
    learner,
    id,
    pack: "course",
    exported: `2026-12-${day}T10:00Z`,
    puzzles: [{ id: "newest", answer }],
  });

async function editFolder(page, folder, files) {
  writeFiles(folder, files);
  await page.goto("./#/.author");
  await page.getByLabel("Edit a folder").setInputFiles(folder);
  await page.getByRole("heading", { name: "Course pack" }).waitFor();
}

test("a course site's zip is graded, what is open is settled, and the gradebook is filled in", async ({
  page,
}, info) => {
  await editFolder(page, info.outputPath("pack"), courseFiles());
  const solution = sample("newest/solution.ts");
  const files = {
    "leekim_7_101_a.json": work("Kim Lee", 11, "// first try"),
    "leekim_7_102_a-1.json": work("Kim Lee", 12, solution),
    "royzoe_LATE_8_103_a.json": work("Kim Lee", 12, solution),
    "royzoe_LATE_8_103_a (1).json": work("Kim Lee", 12, solution),
    "ashsam_9_104_a.json": work("Sam", 12, "/".repeat(40_000_000)),
    "ekbo_10_105_a.json": work("Bo Ek", 12, solution),
  };
  await page.goto("./#/.report");
  await page
    .getByLabel("Add work files")
    .setInputFiles(upload("cs_101_2_fall.zip", zipOf(encodeFiles(Object.entries(files)))));
  await expect(page.getByRole("heading", { name: "3 learners graded, 1 file left open" })).toBeVisible();
  await expect(page.getByRole("combobox", { name: "Pack" }).locator(":checked")).toContainText("your draft");
  await expect(page.getByRole("row", { name: "royzoe id 8 late left open" })).toContainText("1/3");
  await page.getByRole("row", { name: "Kim Lee id 7" }).getByRole("button", { name: "1 other file" }).click();
  await expect(page.locator(".grid-earlier")).toContainText("0/3");
  await page.getByRole("button", { name: /Stopped at a limit.*Sam/ }).click();
  const dialog = page.getByRole("dialog");
  await expect(dialog).toContainText("larger than the limit of 256 KB");
  await page.getByRole("button", { name: "Close" }).click();

  await drop(
    page,
    upload("mail.json", work("Jo Gone", 12, "")),
    upload("mail.json", work("Jo Gone", 12, "")),
  );
  await expect(page.getByRole("row", { name: "Jo Gone" })).toHaveCount(1);

  const book = (kim, zoe, sam) =>
    `Student,ID,Section,Midterm (4)\nPoints Possible,,,6\nLee Kim,7,A,${kim}\nRoy Zoe,8,A,${zoe}\nAsh Sam,9,A,${sam}\nEk Bo,10,A,EX\n`;
  const download = page.getByRole("button", { name: "Download", exact: true });
  const downloaded = async () => (await downloadFrom(page, download)).buffer.toString();
  await page.getByLabel("Fill in a gradebook").setInputFiles(upload("book.csv", book("", "", "5.00")));
  await expect(download).toBeDisabled();
  await page.getByLabel("Column for these scores").selectOption("Midterm (4)");
  await expect(dialog).toContainText("was uploaded by Roy Zoe (8), but has the name Kim Lee in it");
  await expect(dialog.getByRole("row", { name: "Ek Bo" })).toContainText("is excused");
  expect(await downloaded()).toBe(book(2, "", "5.00"));

  await dialog.getByRole("combobox", { name: /royzoe/ }).selectOption("Roy Zoe (8)");
  await dialog.getByRole("button", { name: "Assign", disabled: false }).click();
  await dialog.getByRole("button", { name: "Remove mail.json" }).click();
  await expect(dialog.getByRole("button", { name: "Put mail.json back" })).toBeVisible();
  await dialog.getByLabel("Replace with 0").check();
  await expect(dialog.getByRole("row", { name: "Ash Sam" }).getByRole("cell")).toHaveText([
    "5.00",
    "0",
    /Replace/,
  ]);
  expect(await downloaded()).toBe(book(2, 2, 0));
  await page.getByRole("button", { name: "Close" }).click();
  await expect(page.getByRole("heading", { name: "4 learners graded", exact: true })).toBeVisible();

  await page.getByRole("button", { name: /Change whose .*ekbo/ }).click();
  await page.getByRole("combobox", { name: /ekbo/ }).selectOption("Ash Sam (9)");
  await page.getByRole("button", { name: "As well", disabled: false }).click();
  await expect(page.getByRole("row", { name: "Ash Sam id 9" })).toContainText("1/3");
  await expect(page.getByRole("row", { name: "Ek Bo id 10" })).toContainText("1/3");
});

test("a hand-out is refused, and of two copies that differ the page asks which", async ({ page }, info) => {
  const moreChecks = { "newest/more-checks.ts": "export {};" };
  const handout = (text) => `${text.replace("id: sample", "id: course")}withheld: [more-checks]\n`;
  await openZip(page, courseFiles({ "pack.yaml": handout }));
  await page.getByRole("heading", { name: "Sample pack", level: 1 }).waitFor();
  await page.getByRole("link", { name: "Grade hand-ins" }).click();
  await page
    .getByLabel("Add work files")
    .setInputFiles(upload("a.json", work("Kim", 11, sample("newest/solution.ts"))));
  await expect(page.getByRole("alert")).toContainText("is a hand-out without its further checks");

  const row = page.getByRole("row", { name: "Kim" });
  await editFolder(page, info.outputPath("whole"), courseFiles(moreChecks));
  await page.goto("./#/.report");
  await expect(row).toContainText("1/3");

  const tighter = { ...moreChecks, "newest/checks.ts": (text) => `${text}\nnewest({}, {});\n` };
  await editFolder(page, info.outputPath("tighter"), courseFiles(tighter));
  await page.goto("./#/.report");
  await expect(page.getByRole("heading", { name: "Which copy" })).toBeVisible();
  await expect(row).toHaveCount(0);
  await page
    .getByRole("listitem")
    .filter({ hasText: /your draft.*It differs in newest/ })
    .getByRole("button")
    .click();
  await expect(row).toContainText("1/3");
});
