import { assertEqual, runTest, typeTest } from "covary/checks";
import { renderToStaticMarkup } from "react-dom/server";
import { Control } from "./puzzle";

runTest("as a link, it takes a link's props", () => {
  const link = <Control size="small" as="a" href="/faq" />;
  const html = renderToStaticMarkup(link);
  assertEqual(html, '<a data-size="small" href="/faq"></a>');
  // @ts-expect-error
  <Control size="small" as="a" disabled />;
});

typeTest("with no as, it takes a button's props", () => {
  <Control size="large" disabled />;
  // @ts-expect-error
  <Control size="large" href="/faq" />;
});

typeTest("as a component, it takes that component's props", () => {
  const Link = (props: { to: string }) => <a href={props.to} />;
  <Control size="small" as={Link} to="/faq" />;
  // @ts-expect-error
  <Control size="small" as={Link} />;
});
