import { assertEqual, propertyTest, runTest, some, typeTest } from "covary/checks";
import { pick, publicProfile, type Profile, type User } from "./puzzle";

interface Parcel {
  readonly code: string;
  grams: number;
  state: "packed" | "sent";
  note?: string;
}

const parcel: Parcel = { code: "A1", grams: 250, state: "sent" };

typeTest("each picked field keeps its own type", () => {
  const label = pick(parcel, ["code", "grams", "state"]);
  const code: string = label.code;
  const grams: number = label.grams;
  const state: "packed" | "sent" = label.state;
  // @ts-expect-error
  const text: string = label.grams;
});

typeTest("an optional field stays optional", () => {
  const label = pick(parcel, ["code", "note"]);
  const note: string | undefined = label.note;
  const without: typeof label = { code: "B2" };
  // @ts-expect-error
  const sure: string = label.note;
});

typeTest("a read-only field stays read-only", () => {
  const label = pick(parcel, ["code", "grams"]);
  // @ts-expect-error
  label.code = "B2";
});

typeTest("the list of keys may be a constant that is kept elsewhere", () => {
  const fields = ["code", "grams"] as const;
  const label = pick(parcel, fields);
  const grams: number = label.grams;
  // @ts-expect-error
  label.state;
});

typeTest("a key that the source lacks is refused, and so is a string that could be anything", () => {
  function choose(typedIn: string) {
    // @ts-expect-error
    pick(parcel, ["weight"]);
    // @ts-expect-error
    pick(parcel, [typedIn]);
  }
});

runTest("a field is copied whatever its value", () => {
  const blank = { zero: 0, empty: "", no: false, none: null, unset: undefined, other: 1 };
  const picked = pick(blank, ["zero", "empty", "no", "none", "unset"]);
  assertEqual(Object.keys(picked).sort(), ["empty", "no", "none", "unset", "zero"]);
  assertEqual([picked.zero, picked.empty, picked.no, picked.none], [0, "", false, null]);
});

runTest("a field that is absent stays absent", () => {
  assertEqual(Object.keys(pick(parcel, ["code", "note"])), ["code"]);
});

runTest("every picked field is there, even one that a class works out", () => {
  class Basket {
    get total(): number {
      return 12;
    }
  }
  assertEqual(pick(new Basket(), ["total"]).total, 12);
});

propertyTest(
  "the result holds only the picked fields, and the source is left alone",
  { wanted: some.list(some.text(), { max: 20 }) },
  ({ wanted }) => {
    const expected = Object.fromEntries(wanted.map((name, n) => [name, n]));
    const source: Readonly<Record<string, number>> = Object.freeze({ ...expected, not_wanted: 1 });
    assertEqual(pick(source, wanted), expected, "pick(source, wanted)");
  },
);

propertyTest(
  "a profile has the user's id, name and bio, and no more",
  { id: some.integer(0), name: some.text(), bio: some.text() },
  ({ id, name, bio }) => {
    assertEqual(publicProfile({ id, name, bio, passwordHash: "x9" }), { id, name, bio });
  },
);

typeTest("users and profiles keep their fields", () => {
  function read(user: User, profile: Profile) {
    const ids: number[] = [user.id, profile.id, publicProfile(user).id];
    const texts: string[] = [user.name, user.passwordHash, profile.name, publicProfile(user).name];
    const bios: (string | undefined)[] = [user.bio, profile.bio, publicProfile(user).bio];
    // @ts-expect-error
    publicProfile(user).passwordHash;
  }
});
