import { assertEqual, propertyTest, some, typeTest } from "covary/checks";
import { absolute, preview, type Page } from "./puzzle";

typeTest("a list, read-only or not, gives a list of strings", () => {
  function share(fixed: readonly string[], open: string[], either: string | string[]) {
    const first: readonly string[] = absolute(fixed);
    const second: readonly string[] = absolute(open);
    const third: string | readonly string[] = absolute(either);
  }
});

typeTest("the result is a URL, and not the path that went in", () => {
  // @ts-expect-error
  const one: "/mugs" = absolute("/mugs");
  // @ts-expect-error
  const many: readonly "/mugs"[] = absolute(["/mugs"] as const);
});

typeTest("nothing else is a path", () => {
  function share(optional: string | undefined, mixed: (string | number)[], raw: unknown) {
    // @ts-expect-error
    absolute(7);
    // @ts-expect-error
    absolute(optional);
    // @ts-expect-error
    absolute(mixed);
    // @ts-expect-error
    absolute(raw);
  }
});

propertyTest(
  "every path becomes a URL, in order, and a list stays a list",
  { path: some.text(), paths: some.list(some.text()) },
  ({ path, paths }) => {
    const urls = paths.map((each) => `https://shop.example${each}`);
    assertEqual(absolute(path), `https://shop.example${path}`, "absolute(path)");
    assertEqual(absolute(Object.freeze([...paths])), urls, "absolute(paths)");
  },
);

propertyTest(
  "a page may have one image or several",
  { path: some.text(), image: some.either(some.text(), some.list(some.text(), { max: 5 })) },
  ({ path, image }) => {
    const page: Page = { path, image: typeof image === "string" ? image : Object.freeze([...image]) };
    const shown: { url: string; image: string | readonly string[] } = preview(page);
    const url = (each: string) => `https://shop.example${each}`;
    assertEqual(shown, { url: url(path), image: typeof image === "string" ? url(image) : image.map(url) });
  },
);
