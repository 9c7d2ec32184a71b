// The types are right, but each spark that comes back now pushes out the
// one before. The pool should keep them all.
import { Smoke, Spark, type Reusable } from "./library";

export class Pool<T extends Reusable> {
  private readonly spare: T[] = [];

  constructor(private readonly kind: new () => T) {}

  take(): T {
    return this.spare.pop() ?? new this.kind();
  }

  giveBack(item: T): void {
    item.reset();
    this.spare[0] = item;
  }
}

const sparks = new Pool(Spark);
const smoke = new Pool(Smoke);

export function burst(size: number) {
  return {
    sparks: Array.from({ length: size }, () => sparks.take()),
    cloud: smoke.take(),
  };
}
