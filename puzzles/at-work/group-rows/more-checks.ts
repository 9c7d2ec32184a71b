import { assertEqual, propertyTest, runTest, some, typeTest } from "covary/checks";
import { groupBy, summary, type Ticket } from "./puzzle";

interface Shift {
  name: string;
  day: "sat" | "sun";
}

typeTest("a group holds rows of the type that was passed", () => {
  function rota(shifts: readonly Shift[]) {
    const groups = groupBy(shifts, (shift) => shift.day);
    const sunday: readonly Shift[] | undefined = groups.sun;
    const names: string[] | undefined = groups.sat?.map((shift) => shift.name);
    // @ts-expect-error
    const numbers: readonly number[] | undefined = groups.sun;
    // @ts-expect-error
    groups.mon;
  }
});

typeTest("a caller must allow for a missing group when the key can be any string", () => {
  function rota(shifts: Shift[]) {
    const groups = groupBy(shifts, (shift) => shift.name);
    const found: readonly Shift[] | undefined = groups["Wren"];
    // @ts-expect-error
    groups["Wren"].length;
  }
});

typeTest("the callback must take a row, and give a key", () => {
  function rota(shifts: Shift[]) {
    // @ts-expect-error
    groupBy(shifts, (ticket: Ticket) => ticket.status);
    // @ts-expect-error
    groupBy(shifts, (shift) => shift);
    // @ts-expect-error
    groupBy(shifts, () => undefined);
  }
});

runTest("a key with no rows has no group", () => {
  const shifts: Shift[] = [{ name: "Wren", day: "sat" }];
  assertEqual(Object.keys(groupBy(shifts, (shift) => shift.day)), ["sat"]);
  assertEqual(Object.keys(groupBy(shifts.slice(1), (shift) => shift.day)), []);
});

runTest("every row is kept, even 0, a repeat or one with an empty key", () => {
  assertEqual(groupBy([0, 0, 1], () => "")[""], [0, 0, 1]);
});

propertyTest(
  "each group has its rows in order, and the list is left alone",
  { words: some.list(some.text(), { max: 60 }) },
  ({ words }) => {
    const initial = (word: string) => word.slice(0, 1);
    const groups = groupBy(Object.freeze([...words]), initial);
    const expected = words.map(initial).map((key) => [key, words.filter((word) => initial(word) === key)]);
    assertEqual({ ...groups }, Object.fromEntries(expected), "groupBy(words, initial)");
  },
);

propertyTest(
  "the summary counts both statuses, and gives 0 for one with no tickets",
  { open: some.integer(0, 12), closed: some.integer(0, 12) },
  ({ open, closed }) => {
    const tickets: readonly Ticket[] = Array.from({ length: open + closed }, (_, n) => {
      return { title: `Ticket ${n}`, status: n < closed ? "closed" : "open" };
    });
    const line: string = summary(tickets);
    assertEqual(line, `${open} open, ${closed} closed`, "summary(tickets)");
  },
);

runTest("the summary copes with no closed tickets, and with none at all", () => {
  assertEqual(summary([{ title: "Slow search", status: "open" }]), "1 open, 0 closed");
  assertEqual(summary([]), "0 open, 0 closed");
});

typeTest("a ticket still has a title and a status", () => {
  function read(ticket: Ticket) {
    const title: string = ticket.title;
    const status: "open" | "closed" = ticket.status;
  }
});
