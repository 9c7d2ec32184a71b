// A pool that takes a function is a sound design, but it is not the one
// that was asked for. `() => T` is something that you call, and a class
// cannot be called without `new`, so `new Pool(Spark)` is still refused.
import { Smoke, Spark, type Reusable } from "./library";

export class Pool<T extends Reusable> {
  private readonly spare: T[] = [];

  constructor(private readonly kind: () => T) {}

  take(): T {
    return this.spare.pop() ?? this.kind();
  }

  giveBack(item: T): void {
    item.reset();
    this.spare.push(item);
  }
}

const sparks = new Pool(() => new Spark());
const smoke = new Pool(() => new Smoke());

export function burst(size: number) {
  return {
    sparks: Array.from({ length: size }, () => sparks.take()),
    cloud: smoke.take(),
  };
}
