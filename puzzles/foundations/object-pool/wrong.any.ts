// With `any`, you can hand over whatever you like, and the pool finds out
// at the first `take` whether it was a class. Nothing is left to infer `T`
// from, either, so a spark comes out as a mere `Reusable`.
import { Smoke, Spark, type Reusable } from "./library";

export class Pool<T extends Reusable> {
  private readonly spare: T[] = [];

  constructor(private readonly kind: any) {}

  take(): T {
    return this.spare.pop() ?? new this.kind();
  }

  giveBack(item: T): void {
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
