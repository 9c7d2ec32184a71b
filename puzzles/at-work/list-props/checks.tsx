import { assertEqual, runTest, typeTest } from "covary/checks";
import { renderToStaticMarkup } from "react-dom/server";
import { List, Unpaid } from "./puzzle";

const files = [{ id: "a1", name: "logo.png", bytes: 2048 }];

runTest("the unpaid invoices are listed by customer", () => {
  const invoices = [{ id: 41, customer: "Corner Bakery" }];
  assertEqual(
    renderToStaticMarkup(<Unpaid invoices={invoices} />),
    "<ul><li>Corner Bakery</li></ul>",
  );
});

runTest("renderItem gets the type of whatever is in items", () => {
  const list = <List items={files} renderItem={(file) => file.name} />;
  assertEqual(renderToStaticMarkup(list), "<ul><li>logo.png</li></ul>");
});

typeTest("a field that the items lack is refused", () => {
  // @ts-expect-error
  <List items={files} renderItem={(file) => file.customer} />;
});

typeTest("an item must have an id", () => {
  // @ts-expect-error
  <List items={[{ name: "logo.png" }]} renderItem={() => "A file"} />;
});
