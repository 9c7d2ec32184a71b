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
  function read(outcome: Outcome) {
    if (outcome.ok) {
      const count: number = outcome.value;
    } else {
      const message: string = outcome.reason;
    }
  }
  // @ts-expect-error
  const wordy: Outcome = { ok: true, value: "twelve" };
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
  function job<Good, Bad>(value: Good, reason: Bad) {
    const up: Outcome<Good, Bad> = { ok: true, value };
    const down: Outcome<Good, Bad> = { ok: false, reason };
  }
  type Reboot = Outcome<Date, { exitCode: number }>;
  // @ts-expect-error
  const counted: Reboot = { ok: true, value: 3 };
  // @ts-expect-error
  const excused: Reboot = { ok: false, reason: "tired" };
});
