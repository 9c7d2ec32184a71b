import { assert, assertEqual, runTest } from "covary/checks";
import { Health, Position } from "./puzzle";

function assertAllDiffer(...components: { kindId: number }[]): void {
  const ids = components.map((component) => component.kindId);
  assert(new Set(ids).size === ids.length, `An id is shared: ${ids.join(", ")}.`);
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

runTest("two mods may give their classes the same name", () => {
  const loadMod = () => class Armour extends Health {};
  const Leather = loadMod();
  const Steel = loadMod();
  const leather = new Leather();
  const steel = new Steel();
  assertAllDiffer(leather, steel);
  assertEqual(new Leather().kindId, leather.kindId);
  assertEqual(new Steel().kindId, steel.kindId);
});

runTest("components still carry their data", () => {
  const { x, y } = new Position();
  const data: number[] = [x, y, new Health().points];
  assertEqual(data, [0, 0, 100]);
});
