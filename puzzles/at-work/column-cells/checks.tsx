import { assertEqual, runTest, typeTest } from "covary/checks";
import { renderToStaticMarkup } from "react-dom/server";
import { invoiceColumns, Table, type Column } from "./puzzle";

type Parcel = { code: string; grams: number };

runTest("the invoice table shows each total in pounds", () => {
  const rows = [{ customer: "Acme", total: 12.5 }];
  assertEqual(
    renderToStaticMarkup(<Table rows={rows} columns={invoiceColumns} />),
    "<table><tbody><tr><td><b>Acme</b></td><td>£12.50</td></tr></tbody></table>",
  );
});

typeTest("each renderer gets the type of its own field", () => {
  const columns: Column<Parcel>[] = [
    { field: "code", render: (code) => code.toUpperCase() },
    { field: "grams", render: (grams) => grams.toFixed() },
  ];
});

typeTest("a renderer for another field's type is refused", () => {
  const kilos = (grams: number) => `${grams / 1000} kg`;
  // @ts-expect-error
  const column: Column<Parcel> = { field: "code", render: kilos };
});
