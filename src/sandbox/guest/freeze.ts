/**
 * Freezes every built-in, so that an attempt cannot rig what the checks rely on, such as `Object.is` or
 * `Array.prototype.includes`.
 */
export function freezeBuiltIns(): void {
  const errors = [
    Error,
    EvalError,
    RangeError,
    ReferenceError,
    SyntaxError,
    TypeError,
    URIError,
    AggregateError,
  ];
  for (const { prototype } of errors)
    keepAssignable(prototype, ["name", "message", "constructor", "toString"]);
  keepAssignable(Object.prototype, [
    "constructor",
    "toString",
    "toLocaleString",
    "valueOf",
    "hasOwnProperty",
    "isPrototypeOf",
    "propertyIsEnumerable",
  ]);
  keepAssignable(Function.prototype, ["toString", "apply", "bind", "call"]);
  keepAssignable(Array.prototype, ["toString", "push"]);

  // These prototypes have no global name, and can be reached only through a value.
  const unnamed: object[] = [
    [].values(),
    ""[Symbol.iterator](),
    new Map().values(),
    new Set().values(),
    "".matchAll(/./g),
    function* () {},
    async function () {},
    async function* () {},
  ];
  const pending = new Set<unknown>(unnamed.map((value): unknown => Object.getPrototypeOf(value)));
  for (const name of Reflect.ownKeys(globalThis)) {
    const value: unknown = Reflect.get(globalThis, name);
    pending.add(value);
    // The default libs do not declare these, so a puzzle that is a script may use their names.
    if (name === "Iterator" || name === "InternalError") continue;
    // A getter, because QuickJS lets `defineProperty` replace a global that is merely read-only.
    Reflect.defineProperty(globalThis, name, { get: () => value, configurable: false });
  }
  pending.delete(globalThis);

  for (const holder of pending) {
    if (typeof holder !== "function" && (typeof holder !== "object" || holder === null)) continue;
    Object.freeze(holder);
    // A plain method has nothing under it worth walking.
    if (typeof holder === "function" && !Object.hasOwn(holder, "prototype")) continue;
    pending.add(Object.getPrototypeOf(holder));
    for (const key of Reflect.ownKeys(holder))
      pending.add(Reflect.getOwnPropertyDescriptor(holder, key)?.value);
  }
}

/** A frozen prototype would also forbid `this.name = "ParseError"` on everything that inherits from it. */
function keepAssignable(prototype: object, keys: readonly string[]): void {
  for (const key of keys.filter((each) => Object.hasOwn(prototype, each))) {
    const original: unknown = Object.freeze(Reflect.get(prototype, key));
    Object.defineProperty(prototype, key, {
      get: () => original,
      set(this: object, value: unknown) {
        if (this === prototype) throw new TypeError(`'${key}' is read-only`);
        Object.defineProperty(this, key, { value, writable: true, enumerable: true, configurable: true });
      },
    });
  }
}
