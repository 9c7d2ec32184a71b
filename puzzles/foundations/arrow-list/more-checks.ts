import { assertEqual, runTest, typeTest } from "covary/checks";
import { listOf } from "./puzzle";

typeTest("an item of any type gives a list of that type", () => {
  function wrap<Item>(item: Item): Item[] {
    return listOf(item);
  }
});

typeTest("the list does not pass for a list of another type", () => {
  // @ts-expect-error
  const counts: number[] = listOf("eggs");
});

typeTest("`listOf` still takes one item, no more and no fewer", () => {
  // @ts-expect-error
  listOf("salt", "pepper");
  // @ts-expect-error
  listOf();
});

runTest("the list holds the item and nothing else", () => {
  for (const item of ["flour", 12, 0, null, ["jam", "tea"]]) {
    assertEqual(listOf(item), [item], "listOf(item)");
  }
});
