import fc from "fast-check";
import { expect, test } from "vitest";
import { decodeAttempt, encodeAttempt } from "./share";

const SAMPLE = "1.H4sIAAAAAAACAyupLEhVcE5MO7zSJsROwVYhJDrWWkFfX-HD_N4NXADmgKkFHQAAAA";

test("the sample of version 1 opens whole", () => {
  expect(decodeAttempt(SAMPLE)).toBe("type Café<T> = T[]; // 🍰\n");
});

test("any text comes back as it was, from characters that an address keeps", () => {
  fc.assert(
    fc.property(fc.string({ unit: "grapheme", size: "medium" }), (text) => {
      const token = encodeAttempt(text);
      expect([encodeURIComponent(token), decodeAttempt(token)]).toEqual([token, text]);
    }),
    { seed: 6, examples: [[""]] },
  );
});

test("a link that is cut short anywhere is refused, never misread", () => {
  for (let length = 0; length < SAMPLE.length; length++)
    expect(() => decodeAttempt(SAMPLE.slice(0, length)), String(length)).toThrow("cut short or damaged");
});

test("a later version, and code over the size limit, are refused", () => {
  expect(() => decodeAttempt(SAMPLE.replace("1.", "2."))).toThrow("later version");
  expect(() => encodeAttempt(" ".repeat(300_000))).toThrow("limit of 256 KB");
});
