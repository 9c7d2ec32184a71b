// The `!` is true here, and common, since the compiler does not connect
// `length` with `pop`. But you can do without it: call `pop` first, and make a
// new one if that gives `undefined`. See [when an assertion is
// right](#/.concept/assertions).
import { Smoke, Spark, type Reusable } from "./library";

export class Pool<T extends Reusable> {
  private readonly spare: T[] = [];

  constructor(private readonly kind: new () => T) {}

  take(): T {
    return this.spare.length > 0 ? this.spare.pop()! : new this.kind();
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
