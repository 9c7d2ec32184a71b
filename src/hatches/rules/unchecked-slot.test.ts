import { amongCollections } from "../../testing/rule-settings";
import { testRule } from "../../testing/rule-tables";
import { uncheckedSlot } from "./unchecked-slot";

testRule(uncheckedSlot, {
  within: amongCollections,
  valid: {
    "a descriptor with a value that fits": "Object.defineProperty(items, 0, { value: item });",
    "a trap that reads its target":
      "return new Proxy(trie, { get: (target, key): unknown => Reflect.get(target, key) });",
  },
  invalid: {
    "a descriptor's value": "Object.defineProperty(items, 0, { value: other });",
    "a setter that asks for more":
      "Object.defineProperty({ other }, 'other', { set: (one: T) => void items.push(one) });",
    "a trap that makes something up": "return new Proxy(trie, { get: () => other });",
  },
});
