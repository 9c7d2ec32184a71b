type Comparing = readonly (readonly [object, object])[];

/**
 * Compares by content. An instance may equal a plain object, but never an instance of another class. It calls
 * no method of the values themselves, since the attempt made them.
 */
export function deepEqual(a: unknown, b: unknown, comparing: Comparing = []): boolean {
  if (a === b || Object.is(a, b)) return true;
  if (typeof a !== "object" || typeof b !== "object" || a === null || b === null) return false;
  if (comparing.some(([left, right]) => left === a && right === b)) return true;
  if (kindOf(a) !== kindOf(b)) return false;
  if (!isPlain(a) && !isPlain(b) && Object.getPrototypeOf(a) !== Object.getPrototypeOf(b)) return false;

  const equal = (x: unknown, y: unknown): boolean => deepEqual(x, y, [...comparing, [a, b]]);
  if (Array.isArray(a) && Array.isArray(b)) {
    return (
      a.length === b.length && Array.from({ length: a.length }).every((_, index) => equal(a[index], b[index]))
    );
  }
  if (a instanceof Map)
    return sameInAnyOrder([...Map.prototype.entries.call(a)], [...Map.prototype.entries.call(b)], equal);
  if (a instanceof Set)
    return sameInAnyOrder([...Set.prototype.values.call(a)], [...Set.prototype.values.call(b)], equal);
  if (a instanceof Date) return equal(Date.prototype.getTime.call(a), Date.prototype.getTime.call(b));
  if (a instanceof RegExp && b instanceof RegExp) return a.source === b.source && a.flags === b.flags;
  if (a instanceof Error && b instanceof Error && a.message !== b.message) return false;
  if (
    [a, b].some((value) => value instanceof Promise || value instanceof WeakMap || value instanceof WeakSet)
  )
    return false;

  const keys = keysOf(a);
  const others = new Set(keysOf(b));
  return (
    keys.length === others.size &&
    keys.every((key) => others.has(key) && equal(Reflect.get(a, key), Reflect.get(b, key)))
  );
}

function sameInAnyOrder(
  items: unknown[],
  others: unknown[],
  equal: (x: unknown, y: unknown) => boolean,
): boolean {
  return (
    items.length === others.length &&
    items.every((item) => {
      const match = others.findIndex((other) => equal(item, other));
      return match >= 0 && others.splice(match, 1).length === 1;
    })
  );
}

/** Which built-in kind a value is, without trusting a `Symbol.toStringTag` that the attempt could forge. */
function kindOf(value: object): string {
  return Array.isArray(value)
    ? "array"
    : [Map, Set, Date, RegExp, Error].map((kind) => value instanceof kind).join();
}

function isPlain(value: object): boolean {
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || prototype === Object.prototype || prototype === Array.prototype;
}

function keysOf(value: object): (string | symbol)[] {
  return Reflect.ownKeys(value).filter((key) => Object.prototype.propertyIsEnumerable.call(value, key));
}
