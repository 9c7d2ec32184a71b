import { assert, assertEqual, runTest, typeTest } from "covary/checks";
import { ActiveRecord, Player, Tournament, type Row } from "./puzzle";

runTest("a new record has a model straight away", () => {
  const nickname: string = new Player("rook").getModel().nickname;
  const venue: string = new Tournament("Town hall").getModel().venue;
  assertEqual([nickname, venue], ["rook", "Town hall"]);
});

typeTest("players have no venue, and tournaments no rating", () => {
  // @ts-expect-error
  new Player("rook").getModel().venue;
  // @ts-expect-error
  new Tournament("Town hall").getModel().rating;
});

runTest("each record is its own model, not a copy or a neighbour", () => {
  class Junior extends Player {
    school = "Hill Road";
  }
  for (const player of [new Player("rook"), new Player("king"), new Junior("pawn")]) {
    assert(player.getModel() === player, "The model is not this player.");
  }
  const tournament = new Tournament("Library");
  assert(tournament.getModel() === tournament, "The model is not this tournament.");
});

runTest("`save` writes the values as they are now", () => {
  const table: Row[] = [];
  const player = new Player("rook");
  player.rating += 16;
  player.save(table);
  assertEqual(table, [{ nickname: "rook", rating: 1216 }]);
});

runTest("`save` writes only the listed columns", () => {
  const table: Row[] = [];
  const tournament = new Tournament("Library");
  tournament.selected = true;
  tournament.save(table);
  assertEqual(table, [{ venue: "Library" }]);
});

runTest("`save` goes by the record's own list, whatever is on it", () => {
  const table: Row[] = [];
  const junior = Object.assign(new Player("pawn"), { school: "Hill Road", age: 9 });
  // This stands in for a kind of record that the base class has never met.
  Object.defineProperty(junior, "columns", { value: ["nickname", "school"] });
  junior.save(table);
  assertEqual(table, [{ nickname: "pawn", school: "Hill Road" }]);
});

typeTest("the base class takes its columns from the model's fields alone", () => {
  // With no model to go by, no name at all is a column.
  type Columns = InstanceType<typeof ActiveRecord>["columns"];
  const columns: Columns = [
    // @ts-expect-error
    "nikname",
    // @ts-expect-error: only a player has one
    "nickname",
    // @ts-expect-error: only a tournament has one
    "venue",
  ];
});
