import { assertEqual, runTest, typeTest } from "covary/checks";
import { saved, sleep } from "./library";
import { saveSoon } from "./puzzle";

runTest("only the last draft is saved, once the typing stops", async () => {
  saveSoon("a1", "Hel");
  await sleep(300);
  saveSoon("a1", "Hello");
  await sleep(300);
  assertEqual(saved, [], "saved");
  await sleep(300);
  assertEqual(saved, ["a1: Hello"], "saved");
});

typeTest("a debounced function takes the original's parameters", () => {
  saveSoon("a1", "Hello", { publish: true });
  // @ts-expect-error
  saveSoon("a1", 42);
  // @ts-expect-error
  saveSoon("a1");
});

typeTest("a debounced function has no result to wait for", () => {
  // @ts-expect-error
  saveSoon("a1", "Hello").then(() => {});
});
