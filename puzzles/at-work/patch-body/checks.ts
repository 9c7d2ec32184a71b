import { assertEqual, runTest, typeTest } from "covary/checks";
import { rename, type ArticlePatch, type Optional } from "./puzzle";

runTest("renaming sends only the new title", () => {
  const article = { id: "a1", version: 3, title: "Draft", pinned: true };
  const patch = rename(article, "Spring menu");
  assertEqual(patch, { id: "a1", version: 3, title: "Spring menu" });
});

typeTest("a patch still needs its id and version", () => {
  // @ts-expect-error
  const noVersion: ArticlePatch = { id: "a1", pinned: false };
  // @ts-expect-error
  const noId: ArticlePatch = { version: 3, pinned: false };
});

typeTest("the helper works for other types", () => {
  type Seat = { row: number; guest: string };
  const free: Optional<Seat, "guest"> = { row: 4 };
  // @ts-expect-error
  const numbered: Optional<Seat, "guest"> = { row: 4, guest: 12 };
  // @ts-expect-error
  type Misspelt = Optional<Seat, "geust">;
});
