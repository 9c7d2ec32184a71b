import { expect, test } from "vitest";
import { readPack } from "../pack/read-pack";
import { sampleWith } from "../testing/packs";
import { plainPages } from "./plain-pages";

test("a page's description is the first paragraph, with its code as written", () => {
  const story = "# Title\n\nCall `T[K](x)` with `A * B`,\n**not** [2 * 3](https://example.org).\n\nMore.";
  const pack = readPack(
    sampleWith({ "newest/puzzle.md": (text) => text.replace(/(?<=\n---\n)[^]*/, story) }),
  );
  expect(plainPages([pack]).get("learn/sample/newest.html")).toContain(
    '<meta name="description" content="Call T[K](x) with A * B, not 2 * 3.">',
  );
});
