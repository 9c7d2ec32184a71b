import { assert, assertEqual, propertyTest, runTest, some, typeTest } from "covary/checks";
import type { Expect } from "covary/checks";
import { ActiveRecord, Player, Tournament, type Row } from "./puzzle";

runTest("each record is its own model, not a copy or a neighbour", () => {
  class Junior extends Player {
    school = "Hill Road";
  }
  for (const player of [new Player("rook"), new Player("king"), new Junior("pawn")]) {
    assert(player.getModel() === player, "The model is not this player.");
  }
  for (const tournament of [new Tournament("Library"), new Tournament("Pier")]) {
    assert(tournament.getModel() === tournament, "The model is not this tournament.");
  }
});

typeTest("a player's model is a player, and a tournament's a tournament", () => {
  const rating: number = new Player("rook").getModel().rating;
  const selected: boolean = new Tournament("Town hall").getModel().selected;
  // @ts-expect-error
  new Player("rook").getModel().venue;
  // @ts-expect-error
  new Tournament("Town hall").getModel().rating;
});

propertyTest(
  "`save` adds a row of the listed columns, with their values as they are now",
  { name: some.text(), rating: some.either(some.of(0), some.integer(0, 3500)) },
  ({ name, rating }) => {
    const table: Row[] = [];
    const [player, tournament] = [new Player(name), new Tournament(name)];
    player.save(table);
    Object.assign(player, { nickname: `${name}!`, rating }).save(table);
    tournament.save(table);
    Object.assign(tournament, { venue: "Pier", selected: true }).save(table);
    const players = [{ nickname: name, rating: 1200 }, { nickname: `${name}!`, rating }];
    assertEqual(table, [...players, { venue: name }, { venue: "Pier" }], "table");
  },
);

runTest("`save` goes by the record's own list, whatever is on it", () => {
  const table: Row[] = [];
  const record = new Player("pawn");
  const fields = { school: "Hill Road", age: 9, paid: false, coach: null, wins: [3, 1], selected: true };
  // This stands in for a kind of record that the base class has never met.
  Object.assign(record, fields, { unlisted: 1 });
  Object.defineProperty(record, "columns", { value: Object.keys(fields) });
  record.save(table);
  assertEqual(table, [fields], "table");
});

runTest("a record inherits `save`", () => {
  for (const kind of [Player, Tournament]) {
    assert(ActiveRecord.prototype.isPrototypeOf(kind.prototype), `${kind.name} does not extend ActiveRecord.`);
    assert(!Object.hasOwn(kind.prototype, "save"), `${kind.name} has its own version.`);
  }
});

typeTest("the base class keeps no list of names", () => {
  // With no model to go by, no name at all is a column.
  type Columns = InstanceType<typeof ActiveRecord>["columns"];
  const columns: Columns = [
    // @ts-expect-error
    "ratnig",
    // @ts-expect-error: only a player has one
    "nickname",
    // @ts-expect-error: only a tournament has one
    "venue",
  ];
});

typeTest("the base class names none of its subclasses", () => {
  return (record: InstanceType<typeof ActiveRecord>) => {
    // @ts-expect-error: the club may have other kinds of record
    const model: { nickname: string } | { venue: string } = record.getModel();
  };
});

/** Whether a list of columns may hold "moves", and may not hold a misspelling of it. */
type Spells<Columns> = [["mvoes"]] extends [Columns] ? false : [["moves"]] extends [Columns] ? true : false;

typeTest("a new kind of record may list its own fields, and a misspelt one is an error", () => {
  type Game = { moves: number; getModel(): Game };
  // @ts-expect-error: `ActiveRecord` may have any number of type parameters
  type Forms = [ActiveRecord & Game, ActiveRecord<Game> & Game, ActiveRecord<Game, "moves"> & Game];
  type Found = Spells<Forms[0]["columns"]> | Spells<Forms[1]["columns"]> | Spells<Forms[2]["columns"]>;
  type ColumnsFollowTheModel = Expect<true extends Found ? true : false>;
});

runTest("every `save` adds a row, however long the table", () => {
  const table: Row[] = [];
  const player = new Player("rook");
  for (let saves = 0; saves < 2000; saves++) player.save(table);
  assertEqual(table.length, 2000, "table.length");
  assert(table[0] !== table[1], "Two saves share one row.");
});

runTest("a new tournament is not selected", () => {
  assertEqual(new Tournament("Library").selected, false, "selected");
});

typeTest("a record is saved to a table of rows", () => {
  const names: string[] = [];
  // @ts-expect-error
  new Player("rook").save(names);
  // @ts-expect-error
  new Player("rook").save(undefined);
});

runTest("a model that the base class hands out is the record itself", () => {
  const player = new Player("rook");
  // The base class may leave `getModel` abstract, but not half done.
  const inherited: unknown = Reflect.get(ActiveRecord.prototype, "getModel");
  if (typeof inherited !== "function") return;
  assert(inherited.call(player) === player, "A record that inherits `getModel` has no model.");
});

typeTest("a new kind of record cannot forget its model and still compile", () => {
  // Neither of these supplies a player, so neither may promise one.
  // @ts-expect-error
  new (class extends ActiveRecord<Player> { columns = []; })().getModel().nickname;
  // @ts-expect-error
  new (class extends ActiveRecord<Player, never> { columns = []; })().getModel().nickname;
});

runTest("the base class leaves no empty field that a record could forget to fill", () => {
  // A record cannot forget what the constructor demands.
  if (ActiveRecord.length > 0) return;
  let bare = { getModel: (): unknown => undefined };
  try {
    bare = Reflect.construct(ActiveRecord, []);
    if (bare.getModel() === bare) return;
  } catch {
    // It may rely on an abstract member.
  }
  const empty = Object.entries(bare).filter(([, value]) => value === undefined || value === null);
  assertEqual(empty.map(([name]) => name), [], "the empty fields");
});

typeTest("a new kind of record still has to list its columns", () => {
  // @ts-expect-error
  new (class extends ActiveRecord {})();
  // @ts-expect-error
  new (class extends ActiveRecord<never> {})();
  // @ts-expect-error
  new (class extends ActiveRecord<object> { getModel() { return this; } })();
});

typeTest("a record's fields can be changed from outside, but not its model or columns", () => {
  const [player, tournament] = [new Player("rook"), new Tournament("Pier")];
  player.nickname = "king";
  tournament.venue = "Library";
  tournament.selected = true;
  // @ts-expect-error
  player.model = new Player("pawn");
  // @ts-expect-error
  tournament.model = new Tournament("Library");
  // @ts-expect-error
  player.columns = ["nickname", "rating"];
  // @ts-expect-error
  tournament.columns = ["venue"];
});

typeTest("a record's list of columns is still its own business", () => {
  // @ts-expect-error
  new Player("rook").columns;
  // @ts-expect-error
  new Tournament("Pier").columns;
});
