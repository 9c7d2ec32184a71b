import { typeTest, type Equal, type Expect } from "covary/checks";
import type { Control } from "./puzzle";

typeTest("any kind of string gets a text box", () => {
  type One = Expect<Equal<Control<"dark">, "textbox">>;
  type Several = Expect<Equal<Control<"left" | "right" | "">, "textbox">>;
});

typeTest("whatever is not a string gets a picker", () => {
  type Switch = Expect<Equal<Control<boolean>, "picker">>;
  type List = Expect<Equal<Control<string[]>, "picker">>;
  type Shape = Expect<Equal<Control<{ length: number }>, "picker">>;
  type Large = Expect<Equal<Control<bigint>, "picker">>;
  type Token = Expect<Equal<Control<symbol>, "picker">>;
  type Seven = Expect<Equal<Control<7>, "picker">>;
  type Blank = Expect<Equal<Control<null>, "picker">>;
  type Unset = Expect<Equal<Control<undefined>, "picker">>;
});
