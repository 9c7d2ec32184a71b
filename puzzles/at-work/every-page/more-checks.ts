import { assertEqual, propertyTest, runTest, some, typeTest } from "covary/checks";
import { shop, type Page } from "./library";
import { everyItem, firstUnpaid } from "./puzzle";

/** Serves these pages, with each one's index for its cursor. */
function listOf<Item>(pages: readonly Item[][]) {
  return async (at: number | undefined): Promise<Page<Item, number>> => {
    const index = at ?? 0;
    const items = Object.freeze([...pages[index]]);
    return index + 1 < pages.length ? { items, next: index + 1 } : { items };
  };
}

typeTest("the items of any list have their own type", async () => {
  for await (const tag of everyItem(listOf([["tea"]]))) {
    const text: string = tag;
    // @ts-expect-error
    const count: number = tag;
  }
});

typeTest("a cursor may be of any type, if the list takes back what it gives", () => {
  everyItem(async (after: Date | undefined) => ({ items: [1], next: new Date() }));
  // @ts-expect-error
  everyItem(async (after: Date | undefined) => ({ items: [1], next: "tomorrow" }));
});

typeTest("the first page is asked for with no cursor", () => {
  const needsCursor = async (at: number) => ({ items: [1], next: at + 1 });
  // @ts-expect-error
  everyItem(needsCursor);
});

propertyTest(
  "every item comes in order, and a page may be empty",
  { pages: some.list(some.list(some.of(0, "", null, undefined, "tea", [1, 2])), { min: 1, max: 12 }) },
  async ({ pages }) => {
    const items: unknown[] = [];
    for await (const item of everyItem(listOf(pages))) items.push(item);
    assertEqual(items, pages.flat(), "items");
  },
);

runTest("only a page with no next is the last", async () => {
  for (const next of [0, "", false]) {
    const list = async (at: typeof next | undefined): Promise<Page<string, typeof next>> =>
      at === undefined ? { items: ["first"], next } : { items: ["second"] };
    const items: string[] = [];
    for await (const item of everyItem(list)) items.push(item);
    assertEqual(items, ["first", "second"], "items");
  }
});

runTest("a long list comes to its end", async () => {
  const pages = Array.from({ length: 60 }, (_, index) => [index]);
  const items: number[] = [];
  for await (const item of everyItem(listOf(pages))) items.push(item);
  assertEqual(items, pages.flat(), "items");
});

runTest("a failed request reaches the caller, after the items before it", async () => {
  const list = async (at: number | undefined): Promise<Page<string, number>> => {
    if (at !== undefined) throw new Error("HTTP 500");
    return { items: ["tea"], next: 1 };
  };
  const seen: string[] = [];
  try {
    for await (const item of everyItem(list)) seen.push(item);
  } catch (error) {
    seen.push(String(error));
  }
  assertEqual(seen, ["tea", "Error: HTTP 500"], "seen");
});

runTest("no page is fetched beyond the one with the unpaid order", async () => {
  for (const unpaid of [1, 3, 6, 9]) {
    shop.orders = [1, 2, 3, 4, 5, 6, 7, 8, 9].map((id) => ({ id, paid: id < unpaid }));
    shop.requests = 0;
    const id: number | undefined = await firstUnpaid();
    assertEqual(id, unpaid, "firstUnpaid()");
    assertEqual(shop.requests, Math.ceil(unpaid / 2), "shop.requests");
  }
});

runTest("there may be no unpaid order", async () => {
  shop.orders = [{ id: 1, paid: true }];
  assertEqual(await firstUnpaid(), undefined, "firstUnpaid()");
});
