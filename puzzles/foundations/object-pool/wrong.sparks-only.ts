// Any class can be pooled, but only sparks can be given back. A pool should
// take back whatever it hands out.
import { Smoke, Spark, type Reusable } from "./library";

export class Pool<T extends Reusable> {
  private readonly spare: T[] = [];

  constructor(private readonly kind: new () => T) {}

  take(): T {
    return this.spare.pop() ?? new this.kind();
  }

  giveBack(item: T & Spark): void {
    item.reset();
    this.spare.push(item);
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
