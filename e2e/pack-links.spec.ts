/** Packs that arrive by a link, in a course page's frames and from hosts that misbehave. */
import { zipOf } from "../src/testing/zips";
import { courseFiles } from "./support/packs";
import { staticHost } from "./support/static-host";
import { expect, sampleTest as test } from "./support/test";

const button = (page, name) => page.getByRole("button", { name, exact: true });
const heading = (page, name) => page.getByRole("heading", { name });

/** Another origin, with a course page that frames each of `addresses`, and the zip `course.zip`. */
async function courseSite(watch, addresses) {
  const course = await staticHost("none");
  const frames = addresses(course).map(
    (address) => `<iframe src="${address}" width="1100" height="340"></iframe>`,
  );
  course.intercept = (name, response) =>
    name === "course.zip"
      ? response.writeHead(200, { "Access-Control-Allow-Origin": "*" }).end(zipOf(courseFiles()))
      : response
          .writeHead(200, { "Content-Type": "text/html" })
          .end(`<link rel="icon" href="data:,">${frames.join("")}`);
  watch.origins.push(new URL(course.url).origin);
  return course;
}

test("frames ask once for a pack on another origin, and Cancel leaves a way to fetch it", async ({
  page,
  host,
  watch,
}) => {
  const course = await courseSite(watch, ({ url }) =>
    ["kennel", "newest"].map((id) => `${host.url}?embed&pack=${url}course.zip#/course/${id}`),
  );
  await page.goto(course.url);
  const [first, second] = [0, 1].map((index) => page.frameLocator("iframe").nth(index));
  const expectPuzzles = async () => {
    await expect(heading(first, "Dogs only")).toBeVisible();
    await expect(heading(second, "The newer of two")).toBeVisible();
  };
  await expect(heading(second, "Fetch a pack from")).toBeVisible();
  await button(first, "Cancel").click();
  await expect(heading(first, "The pack has not been opened")).toBeVisible();
  await button(first, "Fetch the pack").click();
  await expectPuzzles();
  await page.reload();
  await expectPuzzles();
  course.close();
});

test("a download that hangs can be cancelled", async ({ page, host }) => {
  let isDropped = false;
  host.intercept = (name, response) =>
    name === "course.zip" && response.on("close", () => (isDropped = true));
  const asked = page.waitForRequest(/week-3\/course\.zip/);
  await page.goto("./?pack=course.zip");
  await asked;
  await button(page, "Cancel").click();
  await expect(page.getByRole("link", { name: /Dogs only/ })).toBeVisible();
  await expect.poll(() => isDropped).toBe(true);
});

test("Copy link works in a frame that has no permission for the clipboard", async ({ page, host, watch }) => {
  watch.tolerated.push(/permissions policy/i);
  const course = await courseSite(watch, () => [`${host.url}?embed#/sample/newest`]);
  await page.goto(course.url);
  const frame = page.frameLocator("iframe");
  await button(frame, "Share").click();
  const link = await frame.getByRole("dialog").getByLabel("Link").inputValue();
  await button(frame, "Copy link").click();
  await expect(frame.getByRole("dialog").getByRole("status")).toHaveText("Copied.");
  await page.context().grantPermissions(["clipboard-read"]);
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(link);
  course.close();
});
