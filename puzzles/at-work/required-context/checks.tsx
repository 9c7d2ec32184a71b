import { assertEqual, assertThrows, runTest, typeTest } from "covary/checks";
import { renderToStaticMarkup } from "react-dom/server";
import { Account, createRequiredContext, SignedInAs } from "./puzzle";

runTest("a component reads what its provider gives", () => {
  const page = (
    <Account.Provider value={{ email: "jo@example.com" }}>
      <SignedInAs />
    </Account.Provider>
  );
  const html = renderToStaticMarkup(page);
  assertEqual(html, "<p>Signed in as jo@example.com</p>");
});

typeTest("the hook gives the context's own type", () => {
  const Unread = createRequiredContext<number>("Unread");
  const count: number = Unread.useValue();
  // @ts-expect-error
  const text: string = Unread.useValue();
});

runTest("with no provider, the hook throws", () => {
  const Theme = createRequiredContext<string>("Theme");
  const Panel = () => <div className={Theme.useValue()} />;
  assertThrows(() => renderToStaticMarkup(<Panel />));
});
