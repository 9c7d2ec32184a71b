import { assertEqual, runTest, typeTest } from "covary/checks";
import { read } from "./puzzle";

typeTest("any object's fields come back with their own types", () => {
  interface Film { title: number; cast: string[]; seen: boolean; rating?: number }
  const film: Film = { title: 1917, cast: [], seen: true };
  const title: number = read(film, "title");
  const cast: string[] = read(film, "cast");
  const seen: boolean = read(film, "seen");
  const rating: number | undefined = read(film, "rating");
});

typeTest("a field does not pass for another type", () => {
  // @ts-expect-error
  const depth: string = read({ name: "Ness", depth: 230 }, "depth");
});

typeTest("only keys that this object has are taken", () => {
  const lake = { name: "Ness", depth: 230 };
  // @ts-expect-error
  read(lake, "title");
  const someText: string = "width";
  // @ts-expect-error
  read(lake, someText);
});

typeTest("a field whose key is a number can be read too", () => {
  const rooms = { 101: "Ada", 102: false };
  const guest: string = read(rooms, 101);
});

runTest("the field that was asked for comes back", () => {
  const lake = { name: "Ness", depth: 230, monsters: 0 };
  assertEqual(read(lake, "depth"), 230, 'read(lake, "depth")');
  assertEqual(read(lake, "name"), "Ness", 'read(lake, "name")');
  assertEqual(read(lake, "monsters"), 0, 'read(lake, "monsters")');
});
