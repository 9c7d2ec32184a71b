import { assertEqual, propertyTest, runTest, some, typeTest, usesTest } from "covary/checks";
import { band, type Guest, type Musician } from "./library";
import { doorList, poster, stageDoor } from "./puzzle";

const someBadge = some
  .object({
    initial: some.of("A", "B", "C", "D", "M", "Z"),
    rest: some.list(some.of("a", "b", "r", "z"), { max: 4 }),
  })
  .map(({ initial, rest }) => initial + rest.join(""));

/** Runs `show` while the band has one more member. Its owner may change it. */
function withNewMember<Result>(member: Musician, show: () => Result): Result {
  const members = band as Musician[];
  members.push(member);
  try {
    return show();
  } finally {
    members.pop();
  }
}

typeTest("a list of any kind of guest is welcome, read-only or not", () => {
  function admit<Kind extends Guest>(fixed: readonly Kind[], open: Kind[]) {
    const first: readonly string[] = doorList(fixed);
    const second: readonly string[] = doorList(open);
  }
});

typeTest("a guest needs a badge, and may have anything else", () => {
  const plain: readonly Guest[] = [{ badge: "Mayor" }];
  doorList(plain);
  const judges = [{ badge: "Judge", instrument: 0, shoeSize: "large" }] as const;
  doorList(judges);
});

typeTest("whoever may have no badge is not a guest", () => {
  const buskers = [{ instrument: "spoons" }];
  // @ts-expect-error
  doorList(buskers);
  const forgetful: { badge?: string }[] = [{}];
  // @ts-expect-error
  doorList(forgetful);
  // @ts-expect-error
  doorList([{ badge: "Mayor" }, null]);
  // @ts-expect-error
  doorList([{ badge: 7 }]);
});

propertyTest(
  "every guest and the caretaker are listed from A to Z, and the list is left alone",
  { badges: some.list(someBadge, { max: 40 }) },
  ({ badges }) => {
    const guests: Guest[] = badges.map((badge) => ({ badge }));
    const listed: readonly string[] = doorList(guests);
    assertEqual(listed, [...badges, "Caretaker"].sort(), "doorList(guests)");
    assertEqual(guests, badges.map((badge) => ({ badge })), "guests");
  },
);

runTest("A to Z holds for a badge in small letters too", () => {
  const guests = [{ badge: "Vicar" }, { badge: "apprentice" }];
  assertEqual(doorList(guests), ["apprentice", "Caretaker", "Vicar"], "doorList(guests)");
});

runTest("a list is not changed even for a moment, so a frozen one will do", () => {
  const guests = Object.freeze([{ badge: "Vicar" }, { badge: "Baker" }]);
  assertEqual(doorList(guests), ["Baker", "Caretaker", "Vicar"], "doorList(guests)");
});

runTest("a list can be handed over again, after its owner has changed it", () => {
  const guests: Guest[] = [{ badge: "Vicar" }];
  const first = doorList(guests);
  guests.push({ badge: "Baker" });
  assertEqual(doorList(guests), ["Baker", "Caretaker", "Vicar"], "doorList(guests)");
  assertEqual(first, ["Caretaker", "Vicar"], "first");
});

runTest("the stage door and the poster go by who is in the band", () => {
  const harpist = { badge: "Harpist", instrument: "harp" };
  const badges: readonly string[] = withNewMember(harpist, stageDoor);
  assertEqual(badges, ["Accompanist", "Caretaker", "Harpist", "Leader", "Soloist"], "stageDoor()");
  const text: string = withNewMember(harpist, poster);
  assertEqual(text, "Tonight: FIDDLE, PIANO, ACCORDION, HARP", "poster()");
});

runTest("the list may be of any length", () => {
  const badges = Array.from({ length: 1200 }, (_, at) => `Ticket ${1000 + at}`);
  const guests = badges.map((badge) => ({ badge })).reverse();
  assertEqual(doorList(guests), ["Caretaker", ...badges], "doorList(guests)");
  assertEqual(guests.length, 1200, "guests.length");
  assertEqual(guests[0].badge, "Ticket 2199", "guests[0].badge");
});

usesTest("the stage door's list is made from the band", "stageDoor", "band");
usesTest("the poster is made from the band", "poster", "band");
