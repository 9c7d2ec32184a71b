import { assertEqual, runTest, typeTest } from "covary/checks";
import { pick, publicProfile } from "./puzzle";

const order = { id: 41, total: 12.5, paid: false, address: "2 Mill Lane" };

runTest("each picked field is there, with its own type", () => {
  const row = pick(order, ["total", "paid"]);
  const total: number = row.total;
  assertEqual(row, { total, paid: false });
});

typeTest("a field that was not picked cannot be read", () => {
  const row = pick(order, ["total", "paid"]);
  // @ts-expect-error
  row.address;
});

typeTest("a key that the source lacks is refused", () => {
  // @ts-expect-error
  pick(order, ["id", "colour"]);
});

runTest("a profile leaves out the password, and an absent bio", () => {
  const profile = publicProfile({ id: 7, name: "Wren", passwordHash: "x9" });
  assertEqual(Object.keys(profile), ["id", "name"]);
});
