import { assertEqual, runTest, typeTest } from "covary/checks";
import { pick } from "./library";
import { Select } from "./puzzle";

type Order = "newest" | "cheapest";
const orders: { value: Order; label: string }[] = [
  { value: "newest", label: "Newest first" },
  { value: "cheapest", label: "Cheapest first" },
];

typeTest("onChange gets the type of the options' values", () => {
  function menu(order: Order, sortBy: (order: Order) => void) {
    <Select options={orders} value={order} onChange={sortBy} />;
  }
});

typeTest("a handler that cannot take every option is refused", () => {
  const sortBy = (order: "newest") => {};
  // @ts-expect-error
  <Select options={orders} value="newest" onChange={sortBy} />;
});

runTest("a number comes back as a number", () => {
  const floors = [1, 2].map((n) => ({ value: n, label: `Floor ${n}` }));
  const heard: unknown[] = [];
  const hear = (floor: unknown) => void heard.push(floor);
  const ground = floors[0].value;
  pick(<Select options={floors} value={ground} onChange={hear} />, "Floor 2");
  assertEqual(heard, [2]);
});
