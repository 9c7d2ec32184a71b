/**
 * Remembers each answer for as long as its question is alive. Shared analysis is asked the same by several rules.
 * Where the function dies with the context anyway, a plain `Map` spares the garbage collector.
 */
export function memoized<Key extends object, Value>(
  compute: (key: Key) => Value,
  known: Map<Key, Value> | WeakMap<Key, Value> = new WeakMap(),
): (key: Key) => Value {
  return (key) => {
    if (!known.has(key)) known.set(key, compute(key));
    return known.get(key) as Value;
  };
}
