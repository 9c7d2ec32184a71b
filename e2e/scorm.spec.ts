/** The package from `covary scorm`, inside a real SCORM run-time. */
import { readFileSync } from "node:fs";
import { writeFiles } from "../src/cli/output";
import { courseFiles, filesIn, upload } from "./support/packs";
import { editorText, expectVerdict, openHistory, sample } from "./support/solve-page";
import { staticHost } from "./support/static-host";
import { covary, expect, test } from "./support/test";

const PLAYER = `<link rel="icon" href="data:,"><script src="scorm12.js"></script><script>
  function launch({ cmi, broken }) {
    window.API = new Scorm12API({ logLevel: 4 });
    API.loadFromJSON(cmi);
    window.broken = new Set(broken);
    for (const name of broken) {
      const call = API[name].bind(API);
      API[name] = (...args) => {
        if (window.broken.has(name)) throw new Error("The course site is down.");
        return call(...args);
      };
    }
    document.body.innerHTML = '<iframe src="lesson/index.html" width="1200" height="640"></iframe>';
  }
</script><body>`;

async function courseSite(page, watch, info) {
  writeFiles(
    info.outputPath("pack"),
    courseFiles({ "newest/puzzle.md": (text) => text.replace("source:", "points: 2\nsource:") }),
  );
  covary("scorm", info.outputPath("pack"), "--out", info.outputPath("lesson.zip"));
  writeFiles(info.outputPath("lms/lesson"), filesIn(readFileSync(info.outputPath("lesson.zip"))));
  const runTime = readFileSync("node_modules/scorm-again/dist/scorm12.js");
  writeFiles(
    info.outputPath("lms"),
    new Map(Object.entries({ "index.html": PLAYER, "scorm12.js": runTime })),
  );
  const lms = await staticHost(info.outputPath("lms"));
  watch.origins.push(new URL(lms.url).origin);

  const frame = page.frameLocator("iframe");
  const launch = async (
    id,
    { core: { lesson_location, lesson_status, score } = {}, suspend_data } = {},
    { core, broken = [] } = {},
  ) => {
    await page.goto(lms.url);
    const cmi = { core: { student_id: id, lesson_location, lesson_status, score, ...core }, suspend_data };
    await page.evaluate((given) => window.launch(JSON.parse(given)), JSON.stringify({ cmi, broken }));
  };
  const leave = async () => {
    await page.evaluate(
      () =>
        new Promise((onload) =>
          Object.assign(document.querySelector("iframe"), { src: "about:blank", onload: () => onload() }),
        ),
    );
    return page.evaluate(() => window.API.renderCMIToJSONObject().cmi);
  };
  const type = async (title, text) => {
    await frame.getByRole("link", { name: title }).click();
    await editorText(frame).click();
    await page.keyboard.press("ControlOrMeta+A");
    await page.keyboard.insertText(text.replaceAll(/\n\s*/g, " "));
  };

  const score = () => page.evaluate(() => window.API.cmi.core.score.raw);
  return { lms, frame, launch, leave, type, score };
}

test("a course site gets the score, resumes, and keeps learners apart", async ({
  page,
  context,
  watch,
}, info) => {
  const { lms, frame, launch, leave, type, score } = await courseSite(page, watch, info);
  await launch("kim");
  await type("The newer of two", sample("newest/solution.ts"));
  await expectVerdict(frame, "solved");
  await expect.poll(score).toBe("50");
  await frame.getByRole("link", { name: "Course pack" }).click();
  await type("Dogs only", "// half way");
  const kim = await leave();
  expect(await page.evaluate(() => window.API.isTerminated())).toBe(true);
  expect(kim.core).toMatchObject({
    lesson_status: "incomplete",
    exit: "suspend",
    score: { raw: "50", max: "100" },
  });

  await launch("lee");
  await expect(frame.getByText("0 of 3 solved")).toBeVisible();
  expect((await leave()).core).toMatchObject({ lesson_status: "not attempted", score: { raw: "" } });

  // Another computer has only what the course site kept.
  await page.evaluate(() => localStorage.clear());
  await launch("kim", kim);
  await expect(editorText(frame)).toHaveText("// half way");
  await frame.getByRole("link", { name: "Course pack" }).click();
  await expect(frame.getByText("1 of 3 solved")).toBeVisible();
  await frame.getByRole("button", { name: "Reset progress" }).click();
  await frame.getByRole("button", { name: "Reset", exact: true }).click();
  expect((await leave()).core.score.raw).toBe("50");

  await launch("sam", { core: { lesson_status: "passed", score: { raw: "90" } } });
  await expect(frame.getByText("0 of 3 solved")).toBeVisible();
  expect((await leave()).core).toMatchObject({ lesson_status: "passed", score: { raw: "90" } });

  const alone = await context.newPage();
  await alone.goto(`${lms.url}lesson/index.html`);
  await expect(alone.getByText("your score is not being recorded")).toBeVisible();
  lms.close();
});

test("a restored file counts once judged, through a course site that fails and recovers", async ({
  page,
  watch,
}, info) => {
  const { lms, frame, launch, leave, score } = await courseSite(page, watch, info);
  // The run-time logs each question that it is asked before it has started.
  watch.tolerated.push(/before the call to lmsInitialize/);
  const mend = (call) => page.evaluate((name) => window.broken.delete(name), call);
  await launch("kim", {}, { broken: ["LMSInitialize", "LMSCommit"] });
  await expect(frame.getByText("The course site is not answering")).toBeVisible();
  await frame.getByRole("link", { name: "Covary, all puzzles" }).click();
  const puzzles = [
    { id: "newest", answer: sample("newest/solution.ts") },
    { id: "kennel", answer: "// only a comment" },
  ];
  const work = { format: "covary-work", version: 1, learner: "Kim", pack: "course", puzzles };
  await frame.getByLabel("Restore a backup").setInputFiles(upload("work.json", JSON.stringify(work)));
  await expect(frame.getByText("1 of 3 solved")).toBeVisible();

  await mend("LMSInitialize");
  await expect(frame.getByText("did not take your latest score")).toBeVisible();
  await mend("LMSCommit");
  await expect(frame.getByText("The course site")).toBeHidden();
  await expect.poll(score).toBe("50");

  // A reload meets a run-time that has been finished, and refuses to start or finish again.
  watch.tolerated.push(/101: (LMS is already finished|No specific error code)/);
  await page.evaluate(() => document.querySelector("iframe").contentWindow.location.reload());
  await expect(frame.getByText("Restored your work")).toBeHidden();
  await expect(frame.getByText("1 of 3 solved")).toBeVisible();

  await launch("kim", await leave(), { core: { lesson_mode: "review" } });
  await expect(frame.getByText("for review or without credit")).toBeVisible();
  await expect(frame.getByText("1 of 3 solved")).toBeVisible();

  await launch("kim", {}, { core: { entry: "ab-initio" } });
  await expect(frame.getByText("This is a new attempt")).toBeVisible();
  await expect(frame.getByText("0 of 3 solved")).toBeVisible();
  await frame.getByRole("link", { name: "The newer of two" }).click();
  await expect((await openHistory(frame)).first()).toContainText("Solved · From an earlier attempt");
  expect(await score()).toBe("");
  lms.close();
});
