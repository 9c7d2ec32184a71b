import { assertEqual, assertThrows, runTest, typeTest } from "covary/checks";
import { fileFor, Key } from "./puzzle";

runTest("each of the three keys leads to its file", () => {
  const volume: Key<number> = Key.volume;
  assertEqual(fileFor(volume, 7), { path: "settings/volume.json", text: "7" });
  assertEqual(fileFor(Key.theme, "dark").text, '"dark"');
  assertEqual(fileFor(Key.muted, true).path, "settings/muted.json");
});

typeTest("a key cannot be made or renamed from outside", () => {
  // @ts-expect-error
  new Key("passwords");
  // @ts-expect-error
  Key.volume.id = "passwords";
});

typeTest("a look-alike is not a key, however good the likeness", () => {
  // @ts-expect-error
  fileFor({ id: "passwords" }, 7);
  // @ts-expect-error
  fileFor({ ...Key.volume, id: "passwords" }, 7);

  return (likeness: Pick<Key<number>, keyof Key<number> & string>) => {
    // @ts-expect-error
    fileFor({ ...likeness, id: "passwords" }, 7);
  };
});

typeTest("one key does not pass for another", () => {
  // @ts-expect-error
  const forText: Key<string> = Key.volume;
  // @ts-expect-error
  const forNumbers: Key<number> = Key.muted;
});

typeTest("the volume cannot be set to a word, even by a detour", () => {
  // @ts-expect-error
  fileFor(Key.volume, "loud");
  // @ts-expect-error
  fileFor<number | string>(Key.volume, "loud");
  // @ts-expect-error
  const forEither: Key<number | string> = Key.volume;
});

function assertForgeryFails(...args: unknown[]): void {
  const targets: Function[] = [Object(Key), Key.volume.constructor];
  for (const target of targets) {
    for (const value of [7, "dark", true]) {
      assertThrows(() => fileFor(Reflect.construct(target, args), value));
    }
  }
}

runTest("reflection ends in an exception, not in a file", () => {
  for (const id of ["passwords", "history"]) assertForgeryFails(id);
  assertEqual(fileFor(Key.volume, 7).path, "settings/volume.json");
});

runTest("nor can reflection copy a real key, or guess its way in", () => {
  const guesses = [true, 1, "secret", "internal", "private", Symbol(), {}];
  for (const id of ["volume", "theme", "muted", "pin"]) {
    assertForgeryFails(id);
    for (const guess of guesses) assertForgeryFails(id, guess);
  }
});
