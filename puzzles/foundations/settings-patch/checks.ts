import { assertEqual, runTest, typeTest } from "covary/checks";
import type { Equal, Expect } from "covary/checks";
import type { Settings } from "./library";
import { atBedtime, edited, patched, withLargerPrint } from "./puzzle";
import type { Draft } from "./puzzle";

const saved: Settings = { theme: "paper", fontSize: 20, justified: true };

interface Alarm {
  readonly hour: number;
  readonly label?: string;
}

const alarm: Alarm = { hour: 7 };

runTest("both buttons work, and leave the saved settings alone", () => {
  const night: Settings = atBedtime(saved);
  const larger: Settings = withLargerPrint(saved);
  assertEqual(night, { theme: "night", fontSize: 20, justified: true });
  assertEqual(larger, { theme: "paper", fontSize: 22, justified: false });
  assertEqual(saved, { theme: "paper", fontSize: 20, justified: true });
  assertEqual(withLargerPrint({ ...saved, fontSize: 18 }), saved);
});

runTest("a patch mentions as much or as little as it likes", () => {
  assertEqual(patched(saved, {}), saved);
  assertEqual(patched(saved, { justified: false }).justified, false);
  assertEqual(patched(alarm, { label: "Gym" }), { hour: 7, label: "Gym" });
});

runTest("a patch cannot wipe out a setting with undefined", () => {
  assertEqual(patched(saved, { fontSize: undefined }), saved);
});

typeTest("a patch holds only real settings, with the right types", () => {
  // @ts-expect-error
  patched(saved, { fontSize: "large" });
  // @ts-expect-error
  patched(saved, { label: "Gym" });
});

runTest("a draft of anything can be written to", () => {
  const later = edited(alarm, (draft) => {
    draft.hour += 2;
    draft.label = "Lie in";
  });
  assertEqual(later, { hour: 9, label: "Lie in" });
});

typeTest("a setting of any type can be patched or edited", () => {
  function turn<Level>(dial: { readonly level: Level }, level: Level) {
    patched(dial, { level });
    edited(dial, (draft) => {
      draft.level = level;
    });
  }
});

typeTest("a draft differs from the original in nothing else", () => {
  type _ = Expect<Equal<Draft<Alarm>, { hour: number; label?: string }>>;
});

typeTest("what comes back is complete, and read-only again", () => {
  const afterPatch = patched(saved, { theme: "sepia" });
  const afterEdit = edited(saved, () => {});
  const complete: Settings[] = [afterPatch, afterEdit];
  // @ts-expect-error
  afterPatch.fontSize = 12;
  // @ts-expect-error
  afterEdit.fontSize = 12;
});
