import { assert, assertEqual, propertyTest, runTest, some, typeTest } from "covary/checks";
import type { ReactNode } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { Account, createRequiredContext, SignedInAs } from "./puzzle";

function provideAndRead(value: {} | null): unknown {
  const Setting = createRequiredContext<{} | null>("Setting");
  let seen: unknown;
  function Reader() {
    seen = Setting.useValue();
    return null;
  }
  renderToStaticMarkup(<Setting.Provider value={value}><Reader /></Setting.Provider>);
  return seen;
}

function errorFrom(page: ReactNode): string {
  try {
    renderToStaticMarkup(page);
  } catch (error) {
    if (error instanceof Error) return error.message;
  }
  return "";
}

runTest("a provider may give 0, an empty string or false", () => {
  for (const value of [0, "", false]) assertEqual(provideAndRead(value), value);
});

runTest("a provider may give null", () => {
  assertEqual(provideAndRead(null), null);
});

runTest("the hook returns the very value that the provider gives", () => {
  for (const value of [{ items: 2 }, ["tea"], () => 1]) {
    assert(provideAndRead(value) === value, "The hook returned something else.");
  }
});

typeTest("null stays in the type of a context that may hold it", () => {
  const Selected = createRequiredContext<string | null>("Selected");
  const id: string | null = Selected.useValue();
  // @ts-expect-error
  const sure: string = Selected.useValue();
});

runTest("with no provider, the error has the context's name in it", () => {
  for (const name of ["Basket", "Locale"]) {
    const Lost = createRequiredContext<boolean>(name);
    const Reader = () => <p>{Lost.useValue()}</p>;
    assert(errorFrom(<Reader />).includes(name), `No Error mentions ${name}.`);
  }
  assert(errorFrom(<SignedInAs />).includes("Account"), "No Error mentions Account.");
});

runTest("each hook reads its own nearest provider", () => {
  const Theme = createRequiredContext<string>("Theme");
  const Locale = createRequiredContext<string>("Locale");
  const Reader = () => <p>{Theme.useValue()}</p>;
  const page = (
    <Theme.Provider value="light">
      <Theme.Provider value="dark"><Reader /></Theme.Provider>
      <Locale.Provider value="cy"><Reader /></Locale.Provider>
    </Theme.Provider>
  );
  assertEqual(renderToStaticMarkup(page), "<p>dark</p><p>light</p>");
});

typeTest("a provider still needs a value of the context's type", () => {
  const Unread = createRequiredContext<number>("Unread");
  // @ts-expect-error
  <Unread.Provider value="3">Inbox</Unread.Provider>;
  // @ts-expect-error
  <Unread.Provider value={undefined}>Inbox</Unread.Provider>;
  // @ts-expect-error
  <Unread.Provider>Inbox</Unread.Provider>;
  const email: string = Account.useValue().email;
});

propertyTest("SignedInAs shows whoever is signed in", { email: some.text() }, ({ email }) => {
  const page = <Account.Provider value={{ email }}><SignedInAs /></Account.Provider>;
  assertEqual(renderToStaticMarkup(page), `<p>Signed in as ${email}</p>`);
});
