import { expect, test } from "vitest";
import { noteAsText, splitAtLinks } from "./note-links";

test("a link's text may have code in it", () => {
  expect(splitAtLinks("See [when `(keyof T)[]` is true](#/week/keys).")).toEqual([
    { text: "See " },
    { text: "when `(keyof T)[]` is true", href: "#/week/keys" },
    { text: "." },
  ]);
});

test.each(["`[a](#/week/keys)`", "[a](javascript:alert)", "[a](https://example.com/#/a)", "list[0](x)"])(
  "%s is no link",
  (text) => {
    expect(splitAtLinks(text)).toEqual([{ text }]);
  },
);

test("a terminal is given each link's text and its address", () => {
  expect(noteAsText("See [casts](#/.concept/assertions).")).toBe(
    "See casts (on the site, at #/.concept/assertions).",
  );
});
