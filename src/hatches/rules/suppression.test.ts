import { testRule } from "../../testing/rule-tables";
import { suppression } from "./suppression";

testRule(suppression, {
  valid: {
    "the words in a string": "const text = '// @ts-ignore';",
  },
  invalid: {
    "`@ts-ignore`": "// @ts-ignore\nconst n: number = '';",
    "`@ts-expect-error`": "// @ts-expect-error\nconst n: number = '';",
  },
});
