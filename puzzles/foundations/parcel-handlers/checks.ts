import { assertEqual, runTest, typeTest } from "covary/checks";
import type { Chilled, Fragile, Parcel } from "./library";
import {
  Belt,
  equipment,
  inventory,
  probe,
  scales,
  stamp,
  type Handler,
} from "./puzzle";

interface Frozen extends Chilled {
  readonly thawsIn: number;
}

const timer: Handler<Frozen> = {
  name: "timer",
  handle: (parcel: Frozen) => `${parcel.thawsIn} min`,
};

runTest("a belt takes its own kind of handler, and general ones", () => {
  const chilled = new Belt<Chilled>();
  chilled.fit(scales);
  chilled.fit(probe);
  const milk = { grams: 450, celsius: 4 };
  const labels: readonly string[] = chilled.send(milk);
  assertEqual(labels, ["450 g", "4.0 C"]);

  const fragile = new Belt<Fragile>();
  fragile.fit(stamp);
  const vase = { grams: 90, contents: "vase" };
  assertEqual(fragile.send(vase), ["VASE: WITH CARE"]);
});

runTest("a new belt for frozen parcels can use the old equipment", () => {
  const frozen = new Belt<Frozen>();
  frozen.fit(scales);
  frozen.fit(probe);
  frozen.fit(timer);
  const peas = { grams: 900, celsius: -18, thawsIn: 40 };
  assertEqual(frozen.send(peas), ["900 g", "-18.0 C", "40 min"]);
});

typeTest("a belt refuses handlers that its parcels would break", () => {
  // @ts-expect-error
  new Belt<Parcel>().fit(probe);
  // @ts-expect-error
  new Belt<Chilled>().fit(timer);
  // @ts-expect-error
  new Belt<Chilled>().fit(stamp);
});

typeTest("a belt carries only parcels, and only its own kind", () => {
  // @ts-expect-error
  new Belt<Chilled>().send({ grams: 450 });
  // @ts-expect-error
  new Belt<string>();
});

typeTest("the probe cannot pass for a handler of every parcel", () => {
  const modest: Handler<Chilled> = scales;
  // @ts-expect-error
  const boastful: Handler<Parcel> = probe;
});

runTest("the inventory lists handlers of every kind", () => {
  assertEqual(equipment, "scales, probe, stamp");
  const listed: string = inventory([timer, stamp]);
  assertEqual(listed, "timer, stamp");
});

typeTest("the inventory is ready for kinds that are yet to come", () => {
  return <New extends Parcel>(gadget: Handler<New>) => inventory([gadget]);
});

typeTest("the inventory refuses things that have no name", () => {
  const parcels: Parcel[] = [{ grams: 450 }];
  // @ts-expect-error
  inventory(parcels);
  const oddments: { name?: string }[] = [{}];
  // @ts-expect-error
  inventory(oddments);
});
