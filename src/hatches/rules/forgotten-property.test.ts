import { amongAnimals } from "../../testing/rule-settings";
import { testRule } from "../../testing/rule-tables";
import { forgottenProperty } from "./forgotten-property";

testRule(forgottenProperty, {
  within: amongAnimals,
  valid: {
    "an optional property that is absent or right":
      "const bare: {} = dog; const named: { name?: string; age?: number } = bare; return [named.name, named.age];",
  },
  invalid: {
    "read from a property that a type left out":
      "const bare: {} = { value: other }; const box: { value?: T } = bare; return box.value;",
    "destructured from such a property":
      "const bare: object = { value: other }; const { value }: { value?: T } = bare; return value;",
  },
});
