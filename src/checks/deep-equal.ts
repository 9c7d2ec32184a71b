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

  // The sandbox is an interpreter, and checks compare thousands of plain values, so those cost no allocation.
  const equal = (x: unknown, y: unknown): boolean => x === y || deepEqual(x, y, [...comparing, [a, b]]);
  if (Array.isArray(a) && Array.isArray(b)) {
    const { length } = a;
    if (length !== b.length) return false;
    for (let index = 0; index < length; index++) if (!equal(a[index], b[index])) return false;
    return true;
  }
  if (a instanceof Map)
    return sameInAnyOrder([...Map.prototype.entries.call(a)], [...Map.prototype.entries.call(b)], equal);
  if (a instanceof Set)
    return sameInAnyOrder([...Set.prototype.values.call(a)], [...Set.prototype.values.call(b)], equal);
  if (a instanceof Date) return equal(Date.prototype.getTime.call(a), Date.prototype.getTime.call(b));
  if (a instanceof RegExp && b instanceof RegExp) return a.source === b.source && a.flags === b.flags;
  if (a instanceof Error && b instanceof Error && a.message !== b.message) return false;
  if (isOpaque(a) || isOpaque(b)) return false;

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
function kindOf(value: object): unknown {
  if (Array.isArray(value)) return Array;
  if (Object.getPrototypeOf(value) === Object.prototype) return undefined;
  return [Map, Set, Date, RegExp, Error].find((kind) => value instanceof kind);
}

function isOpaque(value: object): boolean {
  return value instanceof Promise || value instanceof WeakMap || value instanceof WeakSet;
}

function isPlain(value: object): boolean {
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || prototype === Object.prototype || prototype === Array.prototype;
}

function keysOf(value: object): (string | symbol)[] {
  return Reflect.ownKeys(value).filter((key) => Object.prototype.propertyIsEnumerable.call(value, key));
}
