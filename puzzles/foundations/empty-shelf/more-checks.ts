import { assertEqual, runTest, typeTest } from "covary/checks";
import { emptyShelf, type Shelf } from "./puzzle";

typeTest("the empty shelf fits every kind of shelf", () => {
  function cleared<Item>(): Shelf<Item> {
    return emptyShelf;
  }
});

typeTest("other shelves still hold their own kind of item", () => {
  function stock<Item>(item: Item): readonly Item[] {
    const shelf: Shelf<Item> = { items: [item] };
    return shelf.items;
  }
});

typeTest("other shelves still refuse the wrong kind of item", () => {
  // @ts-expect-error
  const books: Shelf<string> = { items: [42] };
});

typeTest("a shelf is still read-only, so the empty one stays empty", () => {
  const books: Shelf<string> = emptyShelf;
  // @ts-expect-error
  books.items = ["Emma"];
  // @ts-expect-error
  books.items.push("Emma");
});

runTest("the empty shelf has nothing on it", () => {
  assertEqual(emptyShelf.items, [], "emptyShelf.items");
});
