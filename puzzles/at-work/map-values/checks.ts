import { assertEqual, runTest, typeTest } from "covary/checks";
import { mapValues, priceLabels } from "./puzzle";

runTest("each plan gets a label", () => {
  const labels = priceLabels({ monthly: 900, yearly: 9000 });
  assertEqual(labels, { monthly: "£9.00", yearly: "£90.00" });
});

typeTest("the result has the source's keys, and the new values", () => {
  const lengths = mapValues({ title: "Tides" }, (text) => text.length);
  const title: number = lengths.title;
  // @ts-expect-error
  lengths.author;
});

interface Scores {
  written: number;
  oral?: number;
}

typeTest("an interface is accepted, and an optional key stays optional", () => {
  const scores: Scores = { written: 62 };
  const texts = mapValues(scores, (score) => `${score}%`);
  const written: string = texts.written;
  // @ts-expect-error
  const oral: string = texts.oral;
});
