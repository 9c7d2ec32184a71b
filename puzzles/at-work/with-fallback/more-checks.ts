import { assertEqual, propertyTest, runTest, some, typeTest } from "covary/checks";
import { pageCount, setting, signed, type Settings } from "./puzzle";

typeTest("a fallback gives a definite value of that setting's type", () => {
  function read(saved: Partial<Settings>) {
    const size: number = setting(saved, "pageSize", 0);
    const signature: string = setting(saved, "signature", "");
    const sounds: boolean = setting(saved, "sounds", false);
  }
});

typeTest("the result may be the saved value, and not the fallback", () => {
  function read(saved: Partial<Settings>) {
    // @ts-expect-error
    const size: 25 = setting(saved, "pageSize", 25);
  }
});

typeTest("without a definite fallback, the result is the setting's type or `undefined`", () => {
  function read(saved: Partial<Settings>, team: string | undefined) {
    const sounds = setting(saved, "sounds");
    const size = setting(saved, "pageSize", undefined);
    const signature = setting(saved, "signature", team);
    const all: [boolean?, number?, string?] = [sounds, size, signature];
    // @ts-expect-error
    sounds.valueOf();
    // @ts-expect-error
    size.toFixed();
    // @ts-expect-error
    signature.trim();
    if (size !== undefined) size.toFixed();
  }
});

typeTest("the name must be that of a setting", () => {
  function read(saved: Partial<Settings>) {
    // @ts-expect-error
    setting(saved, "colour");
    // @ts-expect-error
    setting(saved, "colour", "red");
    // @ts-expect-error
    setting(saved, undefined);
    // @ts-expect-error
    setting(saved, undefined, 25);
  }
});

typeTest("the fallback must suit that very setting", () => {
  function read(saved: Partial<Settings>, text: string | undefined) {
    // @ts-expect-error
    setting(saved, "sounds", 1);
    // @ts-expect-error
    setting(saved, "signature", null);
    // @ts-expect-error
    setting(saved, "pageSize", text);
  }
});

typeTest("the settings keep their types", () => {
  function read(all: Settings) {
    const kept: { pageSize: number; signature: string; sounds: boolean } = all;
    // @ts-expect-error
    setting({ pageSize: "25" }, "pageSize", 25);
    // @ts-expect-error
    setting({ pageSize: "25" }, "pageSize");
  }
});

runTest('a saved `0`, `""` or `false` wins over the fallback', () => {
  const saved: Partial<Settings> = { pageSize: 0, signature: "", sounds: false };
  assertEqual(setting(saved, "pageSize", 25), 0);
  assertEqual(setting(saved, "signature", "Regards"), "");
  assertEqual(setting(saved, "sounds"), false);
});

runTest("a setting that is not saved gives the fallback, and stays unsaved", () => {
  const saved: Partial<Settings> = { signature: undefined };
  assertEqual(setting(saved, "pageSize", 0), 0);
  assertEqual(setting(saved, "signature", "Regards"), "Regards");
  assertEqual(setting(saved, "sounds", false), false);
  assertEqual(setting(saved, "pageSize"), undefined);
});

propertyTest(
  "pages are counted and messages signed as before",
  { pageSize: some.integer(1, 99), rows: some.integer(0, 999), signature: some.text({ min: 1 }), message: some.text() },
  ({ pageSize, rows, signature, message }) => {
    const pages: number[] = [pageCount({ pageSize }, rows), pageCount({}, rows)];
    assertEqual(pages, [Math.ceil(rows / pageSize), Math.ceil(rows / 25)]);
    const messages: string[] = [signed({ signature }, message), signed({}, message)];
    assertEqual(messages, [`${message}\n${signature}`, message]);
  },
);

runTest("a setting that is saved as `undefined` gives the fallback", () => {
  assertEqual(setting({ pageSize: undefined }, "pageSize", 25), 25);
});
