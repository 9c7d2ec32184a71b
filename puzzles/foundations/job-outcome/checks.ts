import { assert, assertEqual, runTest, typeTest } from "covary/checks";
import { emptyBin, findLogs } from "./library";
import { backUp, logLine, type Outcome } from "./puzzle";

runTest("the oldest jobs are logged as they always were", () => {
  const bin = ["a.tmp", "b.tmp"];
  const outcome: Outcome = emptyBin(bin);
  const line: string = logLine("bin", outcome);
  assertEqual(line, "bin: 2 done");
  assertEqual(logLine("bin", emptyBin(bin)), "bin: NOTHING TO REMOVE");
});

typeTest("a plain `Outcome` is a count or a message, and no more", () => {
  const count: Outcome = { ok: true, value: 12 };
  // @ts-expect-error
  const wordy: Outcome = { ok: true, value: "twelve" };
  // @ts-expect-error
  const listed: Outcome = { ok: true, value: ["a.log"] };
  // @ts-expect-error
  const terse: Outcome = { ok: false, reason: 404 };
});

runTest("a job that names only its value fails with a message", () => {
  const outcome: Outcome<string[]> = findLogs(["notes.txt"]);
  assert(!outcome.ok);
  const message: string = outcome.reason;
  assertEqual(message, "no logs");
});

runTest("the backup still says when to try again", () => {
  const outcome = backUp(0);
  assert(!outcome.ok);
  assertEqual(outcome.reason.retryInMinutes, 20);
});

typeTest("a new job can choose both types, and is held to them", () => {
  type Reboot = Outcome<Date, { exitCode: number }>;
  const up: Reboot = { ok: true, value: new Date() };
  const down: Reboot = { ok: false, reason: { exitCode: 1 } };
  // @ts-expect-error
  const counted: Reboot = { ok: true, value: 3 };
  // @ts-expect-error
  const excused: Reboot = { ok: false, reason: "tired" };
});
