import { expect, test } from "vitest";
import { UndoHistory } from "./undo-history";

const at = (text) => ({ text, start: text.length, end: text.length });

test("a run of typing is one step, which can be redone until the next edit", () => {
  const history = new UndoHistory();
  history.record(at(""), "typing");
  history.record(at("a"), "typing");
  history.endStep();
  history.record(at("ab"), "typing");
  expect(history.step("undo", at("abc"))).toEqual(at("ab"));
  expect(history.step("undo", at("ab"))).toEqual(at(""));
  expect(history.step("undo", at(""))).toBeUndefined();
  expect(history.step("redo", at(""))).toEqual(at("ab"));
  history.record(at("ab"));
  expect(history.step("redo", at("abd"))).toBeUndefined();
});
