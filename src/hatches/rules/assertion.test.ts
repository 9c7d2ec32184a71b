import { amongAnimals } from "../../testing/rule-settings";
import { testRule } from "../../testing/rule-tables";
import { assertion } from "./assertion";

testRule(assertion, {
  within: amongAnimals,
  valid: {
    "to a wider type": "return dog as Animal;",
    "`as const`": "return [1] as const;",
    "`!` on what is there": "return dog!.name;",
  },
  invalid: {
    "to a narrower type": "return other as T;",
    "`!` on what may be missing": "return items.at(0)!;",
    "`!` on a field": "return class { value!: T; };",
  },
});
