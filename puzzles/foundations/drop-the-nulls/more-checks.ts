import { typeTest, type Equal, type Expect } from "covary/checks";
import type { Filled } from "./puzzle";

typeTest("any union loses `null`, and keeps its other members", () => {
  type Vote = Expect<Equal<Filled<"yes" | "no" | null>, "yes" | "no">>;
  type Day = Expect<Equal<Filled<Date | boolean | null>, Date | boolean>>;
  type Empty = Expect<Equal<Filled<0 | "" | false | null>, 0 | "" | false>>;
});

typeTest("a type that is not `null` is kept as it is", () => {
  type Large = Expect<Equal<Filled<bigint>, bigint>>;
  type Token = Expect<Equal<Filled<symbol>, symbol>>;
  type Unset = Expect<Equal<Filled<undefined>, undefined>>;
  type List = Expect<Equal<Filled<(string | null)[]>, (string | null)[]>>;
});

typeTest("`null` is removed even when nothing else is left", () => {
  type Nothing = Expect<Equal<Filled<null>, never>>;
});
