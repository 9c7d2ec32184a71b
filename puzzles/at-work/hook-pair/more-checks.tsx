import { assertEqual, propertyTest, runTest, some, typeTest } from "covary/checks";
import { useState, type ReactElement } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { DeliveryForm, useDraft, type Delivery } from "./puzzle";

interface Alarm {
  label: string;
  hour: number;
  repeat: "daily" | "never";
  sound?: string;
}

const alarm: Alarm = { label: "Gym", hour: 6, repeat: "daily" };

typeTest("the draft has the type of what was saved", () => {
  const [draft] = useDraft(alarm);
  const same: Alarm = draft;
  // @ts-expect-error
  draft.address;
  // @ts-expect-error
  draft.hour.toUpperCase();
});

typeTest("edit takes any of the draft's fields, and needs no others", () => {
  const [, edit] = useDraft(alarm);
  edit({ hour: 7 });
  edit({ repeat: "never", sound: "Bells" });
  edit(alarm);
  const [, change] = useDraft({ title: "Untitled", pinned: false });
  change({ title: "Plans", pinned: true });
});

typeTest("edit refuses a field that the draft lacks, or a wrong type", () => {
  const [, edit] = useDraft(alarm);
  // @ts-expect-error
  edit({ hour: 7, minute: 30 });
  // @ts-expect-error
  edit({ repeat: "weekly" });
  // @ts-expect-error
  edit();
  // @ts-expect-error
  edit(undefined);
});

typeTest("the result is a pair, with nothing in a third place", () => {
  // @ts-expect-error
  const [draft, edit, reset] = useDraft(alarm);
});

typeTest("a draft is still made from an object", () => {
  // @ts-expect-error
  useDraft("Gym");
  // @ts-expect-error
  useDraft(undefined);
});

/** The draft after these edits, which are all made before the next render. */
function afterEdits(saved: Alarm, hour: number, label: string): Alarm {
  let last = saved;
  function Form() {
    const [draft, edit] = useDraft(saved);
    const [isEdited, setEdited] = useState(false);
    if (!isEdited) {
      setEdited(true);
      edit({ hour });
      edit({ label });
    }
    last = draft;
    return null;
  }
  renderToStaticMarkup(<Form />);
  return last;
}

propertyTest(
  "edit changes the fields that it is given, and leaves what was saved alone",
  { hour: some.integer(0, 23), label: some.text() },
  ({ hour, label }) => {
    const saved = { ...alarm };
    assertEqual(afterEdits(saved, hour, label), { ...alarm, hour, label });
    assertEqual(saved, alarm, "saved");
  },
);

propertyTest("the form shows any address", { address: some.text() }, ({ address }) => {
  const html = renderToStaticMarkup(<DeliveryForm saved={{ address, express: true }} />);
  assertEqual(html, `<button>Send express to ${address}</button>`);
});

runTest("the form's button still edits the draft", () => {
  let renders = 0;
  function Clicked() {
    const saved = { address: "Pier 9", express: false };
    const button = DeliveryForm({ saved }) as ReactElement<{ onClick?: () => void }>;
    if (++renders === 1) button.props.onClick?.();
    return button;
  }
  renderToStaticMarkup(<Clicked />);
  assertEqual(renders, 2, "renders");
});

typeTest("a delivery still has an address, and may be express", () => {
  function read(delivery: Delivery) {
    const address: string = delivery.address;
    const express: boolean = delivery.express;
  }
  // @ts-expect-error
  <DeliveryForm saved={alarm} />;
});
