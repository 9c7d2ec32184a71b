import { writeFiles } from "../src/cli/output";
import { sampleWith } from "../src/testing/packs";
import { zipOf } from "../src/testing/zips";
import { courseFiles, drop, openZip, upload } from "./support/packs";
import { expectVerdict, openPuzzle, region, solve } from "./support/solve-page";
import { staticHost } from "./support/static-host";
import { expect, sampleTest as test } from "./support/test";

const heading = (page, name) => page.getByRole("heading", { name });

test("a zip stays across visits, an update keeps progress, and it can be removed", async ({ page }) => {
  await openZip(page, courseFiles());
  await expect(heading(page, "Course pack")).toBeVisible();
  await openPuzzle(page, "course/newest");
  await solve(page);

  await openZip(
    page,
    courseFiles(
      { "newest/puzzle.md": (text) => text.replace("The newer of two", "Revised") },
      "Second edition",
    ),
  );
  await expect(heading(page, "Update “Course pack”?")).toBeVisible();
  await page.getByRole("button", { name: "Update" }).click();
  await expect(heading(page, "Second edition")).toBeVisible();
  await page.reload();
  await page.getByRole("link", { name: /^Solved.*Revised/ }).click();
  await expect(heading(page, "Revised")).toBeVisible();
  await expectVerdict(page, "solved");

  await page.goto("./#/course");
  await page.getByRole("button", { name: "Remove" }).click();
  await page.getByRole("dialog").getByRole("button", { name: "Remove" }).click();
  await expect(heading(page, "Sample pack")).toBeVisible();
  await expect(heading(page, "Second edition")).toBeHidden();
  await page.reload();
  await expect(page.locator(".pack")).toHaveCount(1);
});

test("a pack opens from a folder, and from a drop", async ({ page }, info) => {
  writeFiles(info.outputPath("Mon cours"), courseFiles({ ".DS_Store": "\0" }));
  await page.goto("./#/.open");
  await page.getByLabel("Choose a folder").setInputFiles(info.outputPath("Mon cours"));
  await expect(heading(page, "Course pack")).toBeVisible();

  await drop(page, upload("again.zip", zipOf(courseFiles({}, "Dropped"))));
  await page.getByRole("button", { name: "Keep both" }).click();
  await expect(heading(page, "Dropped")).toBeVisible();
  await page.goto("./#/");
  await expect(page.locator(".pack")).toHaveCount(3);
});

test("a folder can be dropped", async ({ page, context }, info) => {
  writeFiles(info.outputPath("pack"), courseFiles());
  await page.goto("./");
  await expect(heading(page, "Sample pack")).toBeVisible();
  const session = await context.newCDPSession(page);
  for (const type of ["dragEnter", "dragOver", "drop"]) {
    await session.send("Input.dispatchDragEvent", {
      type,
      x: 300,
      y: 300,
      data: { items: [], files: [info.outputPath("pack")], dragOperationsMask: 1 },
    });
  }
  await expect(heading(page, "Course pack")).toBeVisible();
});

test("a pack with a bundled id never replaces the bundled one", async ({ page }) => {
  await openZip(page, sampleWith({ "pack.yaml": (text) => text.replace("Sample pack", "Impostor") }));
  await expect(heading(page, "already has a pack with that id")).toBeVisible();
  await page.getByRole("button", { name: "Keep both" }).click();
  await expect(page).toHaveURL(/#\/sample-2$/);
  await page.goto("./#/sample");
  await expect(heading(page, "Sample pack")).toBeVisible();
});

test("a broken pack gets all of its problems at once", async ({ page }) => {
  await openZip(
    page,
    courseFiles({ "kennel/checks.ts": null, "newest/puzzle.md": (text) => text.replace("easy", "<b>x</b>") }),
  );
  await expect(page.getByRole("listitem")).toHaveText([
    /newest\/puzzle.md:3: "difficulty".*<b>x<\/b>/,
    /kennel\/checks.ts: is missing/,
  ]);
});

test("a link to the same origin opens at once, at the puzzle that it names", async ({ page, host }) => {
  host.intercept = (name, response) => name === "course.zip" && response.end(zipOf(courseFiles()));
  for (let visit = 0; visit < 2; visit++) {
    await page.goto("./?pack=course.zip#/course/kennel");
    await expect(heading(page, "Dogs only")).toBeVisible();
    await expect(page).toHaveURL(`${host.url}#/course/kennel`);
  }
});

test("a link to another origin asks before it fetches", async ({ page, watch }, info) => {
  const other = await staticHost(info.outputPath());
  let requests = 0;
  other.intercept = (_name, response) =>
    response
      .writeHead(200, { "Access-Control-Allow-Origin": "*" })
      .end(zipOf(courseFiles({}, `Edition ${++requests}`)));
  watch.origins.push(new URL(other.url).origin);

  await page.goto(`./?pack=${encodeURIComponent(`${other.url}course.zip`)}`);
  await expect(heading(page, `Fetch a pack from ${new URL(other.url).host}?`)).toBeVisible();
  expect(requests).toBe(0);
  await page.getByRole("button", { name: "Fetch the pack" }).click();
  await expect(heading(page, "Edition 1")).toBeVisible();
  await page.getByRole("button", { name: "Update from" }).click();
  await page.getByRole("button", { name: "Update", exact: true }).click();
  await expect(heading(page, "Edition 2")).toBeVisible();
  other.close();
});

test("a pack's text stays text, and the page refuses scripts that are not its own", async ({
  page,
  host,
  watch,
}) => {
  let loads = 0;
  host.intercept = (name) => void (name === "beacon.png" && loads++);
  const trap = `<img src="${host.url}beacon.png" onerror="window.ran = 1"> ![picture](${host.url}beacon.png) <script>window.ran = 1</script>`;
  await openZip(
    page,
    courseFiles({
      "newest/puzzle.md": (text) =>
        text.replace("`newest` picks", trap).replace("The newer of two", "<i>Title</i>"),
    }),
  );
  await page.getByRole("link", { name: "<i>Title</i>" }).click();
  await expect(region(page, "Story")).toContainText("<script>window.ran = 1</script>");
  await expectVerdict(page, "unsolved");

  watch.tolerated.push(/Content Security Policy/);
  await page.evaluate(() =>
    document.body.append(Object.assign(document.createElement("script"), { textContent: "window.ran = 1" })),
  );
  expect([await page.evaluate(() => window.ran), loads]).toEqual([undefined, 0]);
});

test("?embed shows one puzzle and posts its verdicts to the course page", async ({
  page,
  host,
  watch,
}, info) => {
  const course = await staticHost(info.outputPath());
  const html = `<link rel="icon" href="data:,"><script>heard = []; onmessage = ({ data }) => heard.push(data)</script><iframe src="${host.url}?embed#/sample/newest" width="1100" height="600"></iframe>`;
  course.intercept = (_name, response) => response.writeHead(200, { "Content-Type": "text/html" }).end(html);
  watch.origins.push(new URL(course.url).origin);
  await page.goto(course.url);

  const frame = page.frameLocator("iframe");
  await expectVerdict(frame, "unsolved");
  await expect(frame.getByRole("link")).toHaveCount(0);
  await frame.locator(".view-lines").click();
  await page.keyboard.press("ControlOrMeta+Home");
  for (let step = 0; step < "export function newest<T".length; step++)
    await page.keyboard.press("ArrowRight");
  await page.keyboard.insertText(" extends { savedAt: number }");
  await expect
    .poll(() => page.evaluate(() => window.heard.map(({ status }) => status)))
    .toEqual(["unsolved", "solved"]);
  expect(await page.evaluate(() => window.heard[1])).toMatchObject({
    type: "covary:verdict",
    version: 1,
    pack: "sample",
    puzzle: "newest",
  });
  course.close();
});
