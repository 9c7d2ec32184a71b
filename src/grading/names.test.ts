import { expect, test } from "vitest";
import { distanceBetween, distanceFromJoined, MISSPELT } from "./names";

test.each([
  ["Lee, Kim", "kim lee"],
  ["García López, María José", "Maria Jose Garcia Lopez"],
  ["Søren Groß", "Soren Gross"],
  ["Łukasz O'Neil", "lukasz oneil"],
  ["Mary-Ann Lee", "Lee Maryann"],
  ["Zoe Mueller", "Zoë Müller"],
  ["王小明", "小明 王"],
  ["Иван Петров", "Ivan Petrov"],
])("%s is %s", (one, other) => expect(distanceBetween(one, other)).toBe(0));

test.each([
  ["Kim", "Lee, Kim"],
  ["Kim A. Lee", "Kim Lee"],
  ["K. Lee", "Kim Lee"],
  ["Sam Ash", "Samuel Ash"],
])("%s is less than all of %s", (one, other) => {
  expect(distanceBetween(one, other)).toBeGreaterThan(0);
  expect(distanceBetween(one, other)).toBeLessThan(MISSPELT);
});

test.each([
  ["Kmi Lee", "Kim Lee"],
  ["Eric Chen", "Erica Chen"],
  ["Katherine Roy", "Catherine Roy"],
])("%s is a slip from %s", (one, other) => expect(distanceBetween(one, other)).toBe(MISSPELT));

test.each([
  ["Kim Lee", "Tim Lee"],
  ["Kim Lee", "Ann Lee"],
  ["Liz", "Kevin Li"],
  ["K. L.", "Kim Lee"],
  ["Learner 11", "Learner 12"],
  ["王小明", "王小红"],
  ["", ""],
])("%s is not %s", (one, other) => expect(distanceBetween(one, other)).toBe(Infinity));

test("a name without its spaces", () => {
  const distances = ["Kim Lee", "Kim", "Kim Ann Lee", "Kim Lea", "Zoe Roy"].map((name) =>
    distanceFromJoined("leekim", name),
  );
  expect(distances).toEqual([0, 0.04, 0.01, MISSPELT, Infinity]);
});
