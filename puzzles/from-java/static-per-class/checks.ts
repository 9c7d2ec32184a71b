import { assert, assertEqual, runTest } from "covary/checks";
import { Health, Position } from "./puzzle";

function assertAllDiffer(...components: { kindId: number }[]): void {
  const seen = new Set<number>();
  for (const { kindId } of components) {
    assert(!seen.has(kindId), `Two classes share the id ${kindId}.`);
    seen.add(kindId);
  }
}

runTest("components of one class share an id", () => {
  assertEqual(new Position().kindId, new Position().kindId);
  assertEqual(new Health().kindId, new Health().kindId);
});

runTest("different classes have different ids", () => {
  assertAllDiffer(new Position(), new Health());
});

runTest("a class keeps its id while other kinds are made", () => {
  const early = new Position();
  const id: number = early.kindId;
  new Health();
  assertEqual(early.kindId, id);
  assertEqual(new Position().kindId, id);
});

runTest("a mod's subclass has an id of its own", () => {
  class Shield extends Health {}
  class Forcefield extends Shield {}
  assertAllDiffer(new Health(), new Shield(), new Forcefield(), new Position());
  assertEqual(new Shield().kindId, new Shield().kindId);
});

runTest("any number of mods may give their classes the same name", () => {
  const loadMod = (Base: typeof Health) => class Armour extends Base {};
  const kinds: (typeof Health)[] = [];
  while (kinds.length < 300) {
    const Leather = loadMod(Health);
    const Studded = loadMod(Leather);
    kinds.push(Leather, Studded);
  }
  const firsts = kinds.map((Kind) => new Kind());
  assertAllDiffer(...firsts);
  kinds.forEach((Kind, i) => assertEqual(new Kind().kindId, firsts[i]?.kindId));
});

runTest("components still carry their data", () => {
  const { x, y } = new Position();
  const data: number[] = [x, y, new Health().points];
  assertEqual(data, [0, 0, 100]);
});
