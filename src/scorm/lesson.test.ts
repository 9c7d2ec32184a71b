/** Whole visits: the launch, finding the attempt's storage, and the reports. */
import { expect, test } from "vitest";
import { workIn } from "../progress/merge";
import { encodeAttempt } from "../progress/share";
import { MemoryStorage, progressIn } from "../testing/storage";
import { carryOver } from "./carry-over";
import { readLaunch } from "./launch";
import { Lesson } from "./lesson";
import { findAttempt } from "./lesson-attempt";
import { decodeSuspended, keyOf } from "./suspend-data";

const IDS = ["a", "b", "c", "d"];
const SCORE = "cmi.core.score.raw";
const STATUS = "cmi.core.lesson_status";
const DATA = "cmi.suspend_data";
const moodle = (revision, activity = 7) => `/pluginfile.php/${activity}/mod_scorm/content/${revision}/`;

/** Like Moodle, it commits only what changed since its last try, and completes a lesson that ends with no status. */
function runTimeOver(saved, given) {
  const values = {
    [STATUS]: "not attempted",
    "cmi.core.entry": saved[STATUS] ? "resume" : "ab-initio",
    ...saved,
    ...given,
  };
  let tried = { ...values };
  const runTime = {
    isDown: false,
    LMSInitialize: () => "true",
    LMSGetValue: (element) => values[element] ?? "",
    LMSSetValue: (element, value) => ((values[element] = value), "true"),
    LMSCommit() {
      const changed = Object.entries(values).filter(([element, value]) => tried[element] !== value);
      tried = { ...values };
      if (!runTime.isDown) Object.assign(saved, Object.fromEntries(changed));
      return String(!runTime.isDown);
    },
    LMSFinish() {
      if (values[STATUS] === "not attempted") values[STATUS] = "completed";
      return runTime.LMSCommit();
    },
  };
  return runTime;
}

function visit(storage, saved, { folder = moodle(1), learner = "kim", given, runTime } = {}) {
  runTime ??= runTimeOver(saved, { "cmi.core.student_id": learner, ...given });
  const launch = readLaunch(runTime);
  const suspended = decodeSuspended(IDS, launch.suspendData);
  const attempt = findAttempt(storage, folder, launch, suspended);
  const progress = progressIn(storage, attempt.scope);
  carryOver(storage, attempt, progress, "pack");
  const puzzles = IDS.map((id) => ({ id, fingerprint: "now" }));
  const lesson = new Lesson({ runTime, launch, suspended, attempt, progress, pack: "pack", puzzles });
  const write = (puzzle, state) => progress.update({ pack: "pack", puzzle }, state);
  const read = (puzzle) => progress.read({ pack: "pack", puzzle });
  return {
    runTime,
    lesson,
    work: () => workIn(progress),
    write,
    read,
    solve(puzzle, answer = `// ${puzzle}`) {
      write(puzzle, { answer, judgedAgainst: "now" });
      return lesson.report();
    },
    solved: () => IDS.filter((id) => progress.standing("pack", id) === "solved"),
  };
}

const TOO_LONG_TO_SUSPEND = "x".repeat(100_000);
const fail = () => {
  throw new Error("down");
};

test("only an answer that was judged here against the present puzzle counts", () => {
  const saved = {};
  const { write, solve } = visit(new MemoryStorage(), saved);
  write("a", { answer: "// restored" });
  write("b", { answer: "// stale", judgedAgainst: "before" });
  write("c", { isSolvedElsewhere: true });
  solve("d");
  expect(saved).toMatchObject({ [SCORE]: "25", [STATUS]: "incomplete" });

  visit(new MemoryStorage(), saved).solve("c");
  expect(saved[SCORE]).toBe("50");
});

test("merely opening sends nothing, and an unchanged visit only asks for its data to be kept", () => {
  const [storage, saved] = [new MemoryStorage(), {}];
  visit(storage, saved).lesson.finish("a");
  expect(saved).toEqual({});

  visit(storage, saved).solve("a");
  const before = Object.assign(saved, { [STATUS]: "failed", "cmi.core.exit": "" });
  const after = { ...before };
  visit(storage, after).lesson.finish();
  expect(after).toEqual({
    ...before,
    "cmi.core.exit": "suspend",
    "cmi.core.session_time": expect.any(String),
  });
});

test("a new attempt starts at 0, with the earlier code within reach", () => {
  const [storage, second] = [new MemoryStorage(), {}];
  IDS.forEach((id) => visit(storage, second).solve(id));
  expect(second).toMatchObject({ [SCORE]: "100", [STATUS]: "completed" });

  const third = {};
  visit(storage, third).lesson.finish();
  const again = visit(storage, third);
  expect([
    third,
    again.solved(),
    again
      .work()
      .puzzles.map(({ history }) => history[0].text)
      .sort(),
  ]).toEqual([{}, [], IDS.map((id) => `// ${id}`)]);
  again.solve("a");
  expect(third[SCORE]).toBe("25");
});

test("work whose commits all failed counts at the next launch, also after a reload and a new package", () => {
  const [storage, saved] = [new MemoryStorage(), {}];
  const { runTime, solve } = visit(storage, saved);
  runTime.isDown = true;
  expect(solve("a")).toBe(false);
  expect(visit(storage, saved, { runTime }).lesson.report()).toBe(false);
  expect(saved).toEqual({});
  visit(storage, saved, { folder: moodle(2) }).lesson.report();
  expect(saved[SCORE]).toBe("25");
});

test("work whose commits all failed joins what was done at another computer", () => {
  const [storage, saved] = [new MemoryStorage(), {}];
  const first = visit(storage, saved);
  first.runTime.isDown = true;
  first.solve("a");
  visit(new MemoryStorage(), saved).solve("b");
  visit(storage, saved).lesson.report();
  expect(saved[SCORE]).toBe("50");
});

test("a retry stores the score even where a failed commit is not sent again", () => {
  const saved = {};
  const { runTime, lesson, solve } = visit(new MemoryStorage(), saved);
  runTime.isDown = true;
  expect(IDS.map((id) => solve(id))).not.toContain(true);
  runTime.isDown = false;
  expect(lesson.report()).toBe(true);
  expect(saved).toMatchObject({ [SCORE]: "100", [STATUS]: "completed" });
  expect(decodeSuspended(IDS, saved[DATA]).records).toHaveLength(4);
});

test.each([fail, () => "false"])("any call may fail, as in %s", (failure) => {
  const working = runTimeOver({}, {});
  expect(readLaunch({ ...working, LMSGetValue: failure })).toBeUndefined();
  expect(readLaunch({ ...working, LMSInitialize: failure, LMSGetValue: () => "" })).toBeUndefined();
  expect(readLaunch({ ...working, LMSGetLastError: () => "101" })).toBeUndefined();
  for (const call of ["LMSSetValue", "LMSCommit", "LMSFinish"]) {
    const saved = {};
    const { runTime, lesson, solve } = visit(new MemoryStorage(), saved);
    const mended = { ...runTime };
    runTime[call] = failure;
    expect(solve("a")).toBe(call === "LMSFinish");
    lesson.finish();
    expect(saved[STATUS]).not.toBe("completed");
    Object.assign(runTime, mended);
    expect([lesson.report(), saved[SCORE]]).toEqual([true, "25"]);
  }
});

test.each([
  { "cmi.core.lesson_mode": "review" },
  { "cmi.core.lesson_mode": "browse" },
  { "cmi.core.credit": "no-credit" },
])("with %o work is shown and kept, but counts neither now nor later", (given) => {
  const [storage, saved] = [new MemoryStorage(), {}];
  visit(storage, saved, { given }).solve("c");
  visit(storage, saved).solve("a", TOO_LONG_TO_SUSPEND);
  const before = { ...Object.assign(saved, { [STATUS]: "failed" }) };
  const review = visit(storage, saved, { given });
  review.solve("b");
  review.lesson.finish("b");
  expect(review.read("a").answer).toBe(TOO_LONG_TO_SUSPEND);
  expect(visit(storage, saved, { given }).solved()).toEqual(["a", "b"]);
  const next = visit(storage, saved);
  next.lesson.report();
  expect([saved, next.solved()]).toEqual([{ ...before, [SCORE]: "25" }, ["a"]]);
});

test.each([moodle(2), "/any/other/path/"])("work survives the package moving to %s", (folder) => {
  const [storage, saved] = [new MemoryStorage(), {}];
  visit(storage, saved).solve("a", TOO_LONG_TO_SUSPEND);
  expect(visit(storage, saved, { folder }).read("a").answer).toBe(TOO_LONG_TO_SUSPEND);
});

test.each([{ folder: moodle(1, 8) }, { folder: moodle(1) }, { learner: "lee" }])(
  "another activity or learner, %o, shares no score",
  (other) => {
    const [storage, mine, theirs] = [new MemoryStorage(), {}, {}];
    visit(storage, mine).solve("a");
    visit(storage, theirs, other).solve("b");
    expect([visit(storage, mine).solved(), visit(storage, theirs, other).solved()]).toEqual([["a"], ["b"]]);
  },
);

test("learners with no id inherit nothing, and find their own work again", () => {
  const [storage, first] = [new MemoryStorage(), {}];
  visit(storage, first, { learner: "" }).solve("a", TOO_LONG_TO_SUSPEND);
  const second = visit(storage, {}, { learner: "" });
  second.runTime.isDown = true;
  second.solve("b");
  expect(visit(storage, {}, { learner: "" }).work().puzzles).toEqual([]);
  expect(visit(storage, first, { learner: "" }).read("a").answer).toBe(TOO_LONG_TO_SUSPEND);
});

test.each([
  [moodle(1), moodle(1), moodle(1, 8)],
  [moodle(1), moodle(2), moodle(1, 8)],
  ["/lesson/v1/", "/lesson/v2/", "/other/v1/"],
])(
  "what was stored under the folder %s with suspend data of version 1 opens whole in %s",
  (stored, folder, other) => {
    const record = { answer: "// a", draft: "// on", sawSolutions: true, hints: 2, edited: 5 };
    const storage = new MemoryStorage();
    const put = (scope, key, value) =>
      storage.setItem(`covary@${encodeURIComponent(scope)} covary/${key}`, value);
    put(`${stored} kim`, "progress/pack/a", JSON.stringify({ ...record, version: 1 }));
    put(`${stored} kim`, "progress/pack/b", '{"version":1,"answer":"// b","hints":0,"edited":4}');
    put(`${stored} kim`, "playground", '{"version":1,"snippets":[{"code":"kept","options":{}}]}');
    for (const scope of [`${other} kim`, `${stored} lee`])
      put(scope, "progress/pack/c", '{"version":1,"answer":"// c","hints":0,"edited":3}');
    const data = `1.${keyOf("a")}${keyOf("b")}.${encodeAttempt(JSON.stringify([["a", record]]))}`;
    const before = { [STATUS]: "incomplete", [SCORE]: "50", [DATA]: data };

    const saved = { ...before };
    const { lesson, read, work, solved } = visit(storage, saved, { folder });
    lesson.report();
    expect([read("a"), read("b").answer, work().pieces[0].piece.draft]).toEqual([record, "// b", "kept"]);
    expect([solved(), saved]).toEqual([["a", "b"], before]);
    expect(visit(storage, {}, { folder }).solved()).toEqual([]);
  },
);
