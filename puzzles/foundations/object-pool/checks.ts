import { assert, assertEqual, runTest, typeTest } from "covary/checks";
import { Smoke, Spark } from "./library";
import { burst, Pool } from "./puzzle";

runTest("a burst is separate sparks and a cloud of smoke", () => {
  const { sparks, cloud } = burst(3);
  sparks[0].fade();
  cloud.spread();
  assertEqual(sparks.map((spark) => spark.brightness), [75, 100, 100]);
  assertEqual(cloud.radius, 2);
});

runTest("sparks that are given back are used again, as good as new", () => {
  const pool = new Pool(Spark);
  const used = [pool.take(), pool.take(), pool.take()];
  for (const spark of used) {
    spark.fade();
    pool.giveBack(spark);
  }
  const again = [pool.take(), pool.take(), pool.take()];
  for (const spark of used) {
    assert(again.includes(spark), "expected the same sparks");
    assertEqual(spark.brightness, 100);
  }
  assert(!used.includes(pool.take()), "that spark is still in use");
});

runTest("a class that the pool has never met works too", () => {
  class Bang {
    constructor(public decibels = 90) {}
    reset(): void {
      this.decibels = 90;
    }
  }
  const pool = new Pool(Bang);
  const bang: Bang = pool.take();
  assert(bang instanceof Bang, "expected a Bang");
  assertEqual(bang.decibels, 90);
  pool.giveBack(bang);
});

typeTest("smoke cannot be given back to a pool of sparks", () => {
  const pool = new Pool(Spark);
  // @ts-expect-error
  pool.giveBack(new Smoke());
});

typeTest("a pool needs a class, not one of its objects", () => {
  const spark = new Spark();
  // @ts-expect-error
  new Pool(spark);
});

typeTest("a class that needs arguments, or is abstract, is refused", () => {
  class Rocket {
    constructor(readonly colour: string) {}
    reset(): void {}
  }
  abstract class Effect {
    abstract reset(): void;
  }
  // @ts-expect-error
  new Pool(Rocket);
  // @ts-expect-error
  new Pool(Effect);
});

typeTest("a class with no `reset` is refused", () => {
  class Ash {
    grams = 1;
  }
  // @ts-expect-error
  new Pool(Ash);
});
