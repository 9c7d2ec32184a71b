import { assert, assertEqual, runTest, typeTest } from "covary/checks";
import { Room, Ticket, type Fare, type Stay } from "./puzzle";

const fare = (price: number, at: string): Fare => new Ticket(price, at);
const stay = (price: number, nights: number): Stay => new Room(price, nights);

runTest("the cheapest of three fares is still a fare", () => {
  const best: Fare = fare(48, "08:10")
    .orCheaper(fare(19, "11:40"))
    .orCheaper(fare(35, "17:25"));
  const price: number = best.price;
  assertEqual([price, best.departs], [19, "11:40"]);
});

runTest("the cheaper of two stays is still a stay", () => {
  const best: Stay = stay(90, 2).orCheaper(stay(120, 3));
  assertEqual(best.nights, 2);
});

runTest("the winner is one of the two, and a tie keeps the first", () => {
  const held = stay(90, 2);
  const bargain = stay(60, 1);
  assert(held.orCheaper(bargain) === bargain, "The bargain should win.");
  assert(held.orCheaper(stay(90, 4)) === held, "A tie should change nothing.");
});

typeTest("a fare and a stay cannot be compared", () => {
  // @ts-expect-error
  fare(48, "08:10").orCheaper(stay(30, 1));
  // @ts-expect-error
  stay(30, 1).orCheaper(fare(48, "08:10"));
});

typeTest("nor can a ticket and a room", () => {
  // @ts-expect-error
  new Ticket(48, "08:10").orCheaper(new Room(30, 1));
});

runTest("tickets and rooms have no `orCheaper` of their own", () => {
  for (const kind of [Ticket, Room]) {
    const repeated = Object.hasOwn(kind.prototype, "orCheaper");
    assert(!repeated, `${kind.name} has its own version.`);
  }
});

runTest("nor is it written out in a field of each", () => {
  const Base = Object.getPrototypeOf(Ticket);
  const same = Object.is(fare(48, "08:10").orCheaper, stay(30, 1).orCheaper);
  assert(same || "orCheaper" in new Base(0), "Each class has its own version.");
});
