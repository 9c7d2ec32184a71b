import { assertEqual, runTest, typeTest } from "covary/checks";
import { givenScores, isPresent, reviewerNames } from "./puzzle";

runTest("closed accounts and missing scores are left out", () => {
  const users = new Map([[1, { id: 1, name: "Imani" }]]);
  assertEqual(reviewerNames([1, 2], users), ["Imani"]);
  assertEqual(givenScores([4, null, 0]), [4, 0]);
});

typeTest("a filtered list has neither `null` nor `undefined`", () => {
  const dates = [new Date(), null, undefined];
  const present: Date[] = dates.filter(isPresent);
});

typeTest("a value that passes keeps its own type", () => {
  function show(note: string | undefined) {
    if (isPresent(note)) {
      note.trim();
      // @ts-expect-error
      note.getTime();
    }
  }
});
