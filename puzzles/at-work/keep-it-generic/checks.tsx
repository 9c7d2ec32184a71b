import { assertEqual, runTest, typeTest, usesTest } from "covary/checks";
import { renderToStaticMarkup } from "react-dom/server";
import { BookResults, Results } from "./puzzle";

runTest("the book search lists its titles", () => {
  const books = [{ title: "Emma" }, { title: "Kim" }];
  assertEqual(
    renderToStaticMarkup(<BookResults books={books} />),
    "<ol><li>Emma</li><li>Kim</li></ol>",
  );
});

typeTest("render learns the type of the items", () => {
  <Results items={[4.5, 12]} render={(price) => price.toFixed(2)} />;
});

typeTest("a render for other items is refused", () => {
  const shout = (text: string) => text.toUpperCase();
  // @ts-expect-error
  <Results items={[4.5, 12]} render={shout} />;
});

usesTest("Results still goes through memo", "Results", "memo");
