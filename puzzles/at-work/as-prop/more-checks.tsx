import { assertEqual, runTest, typeTest } from "covary/checks";
import type { ReactNode } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { Actions, Control } from "./puzzle";

runTest("size is always Control's own, even on an input", () => {
  const field = <Control size="large" as="input" maxLength={8} />;
  assertEqual(renderToStaticMarkup(field), '<input data-size="large" maxLength="8"/>');
  // @ts-expect-error
  <Control size={20} as="input" />;
});

typeTest("size is still needed, and is small or large", () => {
  // @ts-expect-error
  <Control as="a" />;
  // @ts-expect-error
  <Control as="a" size="huge" />;
  // @ts-expect-error
  <Control as="a" size={undefined} />;
});

typeTest("as is a tag or a component, and its props keep their types", () => {
  <Control size="small" as="label" htmlFor="email" />;
  // @ts-expect-error
  <Control size="small" as="label" htmlFor={7} />;
  // @ts-expect-error
  <Control size="small" as="lable" />;
});

runTest("a component gets its props and its children", () => {
  function Count(props: { unread: number; children: ReactNode }) {
    return <b>{props.children}: {props.unread}</b>;
  }
  const inbox = <Control size="small" as={Count} unread={0}>Inbox</Control>;
  assertEqual(renderToStaticMarkup(inbox), "<b>Inbox: 0</b>");
  // @ts-expect-error
  <Control size="small" as={Count} unread={0} href="/inbox">Inbox</Control>;
});

runTest("with no as, it is still a button", () => {
  assertEqual(
    renderToStaticMarkup(<Actions />),
    '<nav><button data-size="large" type="submit">Save</button>' +
      '<a data-size="small" href="/help">Help</a></nav>',
  );
});
