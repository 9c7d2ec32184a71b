import { assertEqual, runTest, typeTest } from "covary/checks";
import type { Guest, Musician } from "./library";
import { doorList, poster, stageDoor } from "./puzzle";

runTest("the band and the caretaker are admitted, from A to Z", () => {
  const badges: readonly string[] = stageDoor();
  assertEqual(badges, ["Accompanist", "Caretaker", "Leader", "Soloist"]);
});

runTest("the poster is still right after the door list is made", () => {
  stageDoor();
  const text: string = poster();
  assertEqual(text, "Tonight: FIDDLE, PIANO, ACCORDION");
});

runTest("a read-only list of any kind of guest is welcome", () => {
  interface Dancer extends Guest {
    readonly shoeSize: number;
  }
  const dancers: readonly Dancer[] = Object.freeze([
    { badge: "Teacher", shoeSize: 5 },
    { badge: "Beginner", shoeSize: 11 },
  ]);
  const badges: readonly string[] = doorList(dancers);
  assertEqual(badges, ["Beginner", "Caretaker", "Teacher"]);
});

runTest("an ordinary array is left as it was, too", () => {
  const reserves: Musician[] = [
    { badge: "Piper", instrument: "bagpipes" },
    { badge: "Drummer", instrument: "snare" },
  ];
  assertEqual(doorList(reserves), ["Caretaker", "Drummer", "Piper"]);
  assertEqual(reserves.map((player) => player.badge), ["Piper", "Drummer"]);
});

typeTest("no badge, no entry", () => {
  const buskers = [{ instrument: "spoons" }];
  // @ts-expect-error
  doorList(buskers);
});
