import { assertEqual, runTest, typeTest } from "covary/checks";
import { renderToStaticMarkup } from "react-dom/server";
import { DeliveryForm, useDraft } from "./puzzle";

const booking = { name: "Okafor", guests: 2 };

typeTest("the draft comes first, and the function to edit it second", () => {
  const pair: readonly [typeof booking, (changes: { guests: number }) => void] =
    useDraft(booking);
});

typeTest("edit refuses a field that the draft lacks, or a wrong type", () => {
  const [, edit] = useDraft(booking);
  // @ts-expect-error
  edit({ table: 4 });
  // @ts-expect-error
  edit({ guests: "four" });
});

runTest("the form shows the address", () => {
  const saved = { address: "4 Mill Lane", express: false };
  assertEqual(
    renderToStaticMarkup(<DeliveryForm saved={saved} />),
    "<button>Send express to 4 Mill Lane</button>",
  );
});
