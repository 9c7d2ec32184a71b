import { assertEqual, propertyTest, runTest, some, typeTest } from "covary/checks";
import { sleep } from "./library";
import { debounce, saveSoon } from "./puzzle";

typeTest("each parameter keeps its type and its place", () => {
  const move = debounce((to: Date, by: number, side: "left" | "right", slow?: boolean) => {}, 50);
  move(new Date(), 2, "left");
  move(new Date(), 2, "right", true);
  // @ts-expect-error
  move(2, new Date(), "left");
  // @ts-expect-error
  move(new Date(), 2, "up");
  // @ts-expect-error
  move(new Date(), 2);
  // @ts-expect-error
  move(new Date(), 2, "left", true, "again");
});

typeTest("a function may take nothing, or any number of arguments", () => {
  const refresh = debounce(() => {}, 50);
  const tag = debounce((...tags: string[]) => {}, 50);
  refresh();
  tag();
  tag("tea", "green", "loose");
  // @ts-expect-error
  refresh("now");
  // @ts-expect-error
  tag("tea", 3);
});

typeTest("a debounced function returns nothing, whatever the original returns", () => {
  const measure = debounce((text: string) => text.length, 50);
  const nothing: void = measure("tea");
  const noPromise: void = saveSoon("a1", "Hello");
  // @ts-expect-error
  const length: number = measure("tea");
});

typeTest("only a function can be debounced", () => {
  // @ts-expect-error
  debounce("save", 50);
  // @ts-expect-error
  debounce({}, 50);
  // @ts-expect-error
  debounce(undefined, 50);
});

propertyTest(
  "the last call's arguments are used, once the wait is over",
  { args: some.list(some.of("tea", 0, "", null, undefined, [1]), { max: 12 }), ms: some.integer(10, 5000) },
  async ({ args, ms }) => {
    const calls: unknown[] = [];
    const send = debounce((...given: unknown[]) => calls.push(given), ms);
    send("too early");
    await sleep(ms - 1);
    send(...args);
    await sleep(ms - 1);
    assertEqual(calls, [], "calls");
    await sleep(2);
    assertEqual(calls, [args], "calls");
  },
);

runTest("each debounced function has its own wait, and can be used again", async () => {
  const calls: string[] = [];
  const first = debounce((text: string) => calls.push(text), 100);
  const second = debounce((text: string) => calls.push(text), 200);
  first("a");
  second("b");
  await sleep(300);
  first("c");
  await sleep(300);
  assertEqual(calls, ["a", "b", "c"], "calls");
});
