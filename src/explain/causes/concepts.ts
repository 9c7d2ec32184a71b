/**
 * The concept that a kind of reason belongs to. A puzzle teaches a reason only if it starts with an error of that kind
 * and lists this concept, because many start with an error that is just a symptom of something else.
 */
const KINDS: Readonly<Record<string, readonly string[]>> = {
  assertions: ["listed-keys", "open-keys"],
  async: ["promise-for-stream"],
  "caller-chooses": [
    "caller-chooses",
    "fixed-implementation",
    "no-common-value",
    "open-mapped-type",
    "rebuilt-copy",
  ],
  "conditional-types": ["called-constraint", "not-worked-out"],
  constraints: [
    "constraint-not-passed-on",
    "no-index-signature",
    "outside-constraint",
    "separate-parameters",
    "unpromised-member",
  ],
  "constructor-types": ["abstract-class", "instance-or-class", "lost-static", "not-a-class"],
  defaults: ["default-taken", "missing-type-argument"],
  distribution: ["distribution", "mapped-over-union"],
  erasure: ["erased"],
  "generic-functions": ["lost-generic"],
  "indexed-access": ["any-property", "open-property", "write-through-keys"],
  inference: [
    "empty-start",
    "inference-off",
    "inferred-too-early",
    "nothing-to-infer",
    "only-in-constraint",
    "two-candidates",
  ],
  intersections: ["required-in-one-part"],
  keyof: ["any-text-key", "key-not-text", "untied-key"],
  "literal-types": ["widened-literal"],
  "mapped-types": ["index-signature-of-keys", "no-particular-key"],
  narrowing: ["tested-property", "tested-value"],
  "nominal-typing": ["missing-brand"],
  overloads: ["union-for-overloads"],
  readonly: ["readonly-array"],
  satisfies: ["declared-over-value"],
  scope: ["hidden-parameter", "static-member"],
  "self-types": ["this-is-not-parameter", "this-type"],
  tuples: ["widened-list"],
  "type-guards": ["looks-for-wider", "plain-filter", "unstated-assertion"],
  unions: ["flag-without-cases", "union-inside", "union-of-functions"],
  variance: ["narrow-input", "not-covariant"],
};

export function conceptOf(kind: string): string | undefined {
  return Object.keys(KINDS).find((concept) => KINDS[concept]?.includes(kind));
}
