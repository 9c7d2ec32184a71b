import { assertEqual, runTest, typeTest } from "covary/checks";
import { reserve } from "./library";
import { planCrossing, withRetry } from "./puzzle";

runTest("a crossing is booked, weather permitting", async () => {
  const booking: string = await planCrossing("Oban");
  assertEqual(booking, "2 to Oban, with bicycles");
  assertEqual(await planCrossing("Lerwick"), "No sailings today");
});

typeTest("each argument keeps its type and its place", () => {
  const book = withRetry(3, reserve);
  // @ts-expect-error
  book(2, "Oban");
  // @ts-expect-error
  book("Oban", 2, { bicycles: "yes" });
});

typeTest("optional arguments may be left out, but no others", () => {
  const book = withRetry(3, reserve);
  book("Oban", 2);
  // @ts-expect-error
  book("Oban");
});

runTest("a task may need nothing but the attempt's number", async () => {
  const ping = withRetry(3, async (attempt: number) => attempt);
  const answer: number = await ping();
  assertEqual(answer, 1);
});

typeTest("an argument too many is refused", () => {
  const ping = withRetry(3, async (attempt: number) => attempt);
  // @ts-expect-error
  ping(1);
});

typeTest("an argument or a result may be of any type", () => {
  function ship<Cargo>(cargo: Cargo): Promise<Cargo> {
    const carry = withRetry(3, async (attempt: number, it: Cargo) => it);
    return carry(cargo);
  }
});

runTest("a long list of arguments arrives whole", async () => {
  const label = withRetry(
    2,
    async (
      attempt: number,
      deck: string,
      row: number,
      aisle: boolean,
      ...names: string[]
    ) => {
      if (attempt === 1) throw new Error("Out of paper");
      return { deck, row, aisle, names };
    },
  );
  const printed = await label("B", 7, true, "tent", "stove", "boots");
  assertEqual([printed.deck, printed.row, printed.aisle], ["B", 7, true]);
  assertEqual(printed.names, ["tent", "stove", "boots"]);
});

runTest("after the last try, the error gets through", async () => {
  const calls = ["Puffin 1", "Puffin 2", "Puffin 3", "Puffin 4"];
  for (const tries of [1, 2, 3, 4]) {
    const seen: string[] = [];
    const hail = withRetry(tries, async (attempt: number, ship: string) => {
      seen.push(`${ship} ${attempt}`);
      throw "No reply";
    });
    const outcome = await hail("Puffin").catch((error: unknown) => error);
    assertEqual(outcome, "No reply");
    assertEqual(seen, calls.slice(0, tries));
  }
});
