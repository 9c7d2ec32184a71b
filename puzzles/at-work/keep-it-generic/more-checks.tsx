import { assert, assertEqual, propertyTest, runTest, some, typeTest } from "covary/checks";
import { isValidElement } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { BookResults, Results } from "./puzzle";

// The component that memo made: Results itself, or the one that it draws.
function memoised(): unknown {
  const outer: unknown = Results;
  if (typeof outer !== "function") return outer;
  let drawn: unknown;
  function Probe() {
    drawn = outer instanceof Function && outer({ items: [], render: String });
    return null;
  }
  renderToStaticMarkup(<Probe />);
  return isValidElement(drawn) ? drawn.type : undefined;
}

runTest("Results is memoised, with memo called only once", () => {
  assert(Object(memoised()).$$typeof === Symbol.for("react.memo"), "Results is not memoised.");
  assert(memoised() === memoised(), "Each render makes a new component.");
});

typeTest("render learns the type of the items, whatever they are", () => {
  function page(dates: readonly Date[], notes: (string | null)[]) {
    <Results items={dates} render={(date) => <b>{date.getFullYear()}</b>} />;
    <Results items={notes} render={(note) => note?.trim()} />;
    // @ts-expect-error
    <Results items={notes} render={(note) => note.trim()} />;
    // @ts-expect-error
    <Results items={dates} render={(date) => date.title} />;
  }
});

typeTest("a render that takes only some of the items is refused", () => {
  function page(notes: (string | null)[]) {
    // @ts-expect-error
    <Results items={notes} render={(note: string) => note.trim()} />;
  }
});

typeTest("Results still needs its items, and a render that React can draw", () => {
  // @ts-expect-error
  <Results items={[1]} />;
  // @ts-expect-error
  <Results render={() => "x"} />;
  // @ts-expect-error
  <Results items={[1]} render={() => new Date()} />;
});

typeTest("the book search still takes books", () => {
  // @ts-expect-error
  <BookResults books={[{}]} />;
  // @ts-expect-error
  <BookResults />;
});

propertyTest("every item is listed, in order", { titles: some.list(some.text(), { max: 6 }) }, ({ titles }) => {
  const html = `<ol>${titles.map((title) => `<li>${title}</li>`).join("")}</ol>`;
  assertEqual(renderToStaticMarkup(<Results items={titles} render={(title) => title} />), html);
  assertEqual(renderToStaticMarkup(<BookResults books={titles.map((title) => ({ title }))} />), html);
});
