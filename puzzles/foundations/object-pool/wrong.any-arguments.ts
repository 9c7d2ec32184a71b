// You will see this type in many libraries, but it admits a class whatever
// its constructor needs. The pool passes no arguments, so a rocket that
// needs a colour would get `undefined`.
import { Smoke, Spark, type Reusable } from "./library";

export class Pool<T extends Reusable> {
  private readonly spare: T[] = [];

  constructor(private readonly kind: new (...args: any[]) => T) {}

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
