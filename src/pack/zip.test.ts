import { zipSync } from "fflate";
import { expect, test } from "vitest";
import { readPack } from "./read-pack";
import { sampleWith } from "./sample.support";
import { unzipFiles, zipFiles } from "./zip";

const byte = new Uint8Array([65]);

test("a zip reads as its folder does, and the same files always give the same bytes", () => {
  const files = sampleWith();
  expect(readPack(unzipFiles("a.zip", zipFiles(files)))).toEqual(readPack(files));
  expect(zipFiles(new Map([...files].reverse()))).toEqual(zipFiles(files));
});

test.each(["../evil.ts", "a/../../evil.ts", "a\\..\\..\\evil.ts", "/tmp/evil.ts", "C:\\evil.ts"])(
  "the entry %s is refused",
  (path) => {
    expect(() => unzipFiles("a.zip", zipSync({ [path]: byte }))).toThrow("points outside the pack's folder");
  },
);

test("the size limit holds while unpacking, whatever the zip declares", () => {
  const bomb = Buffer.from(zipSync({ "big.md": new Uint8Array(51 * 1024 * 1024) }, { level: 1 }));
  expect(() => unzipFiles("a.zip", bomb)).toThrow("a.zip: holds more than the limit of 50 MB");
  bomb.writeUInt32LE(10, bomb.lastIndexOf("PK\x01\x02", undefined, "latin1") + 24);
  expect(() => unzipFiles("a.zip", bomb)).toThrow("is damaged");
});

test("a damaged entry is not passed on as if it were whole", () => {
  const zip = Buffer.from(zipSync({ "puzzle.ts": new TextEncoder().encode("const n = 1;") }, { level: 0 }));
  zip.write("2", zip.indexOf("1;"));
  expect(() => unzipFiles("a.zip", zip)).toThrow("is damaged");
});

test("a zip says that it was made on Unix, with readable files, so that `unzip` keeps accented names", () => {
  const zip = Buffer.from(zipFiles(new Map([["café/a.ts", new Uint8Array(1)]])));
  const record = zip.indexOf("PK\x01\x02");
  expect([zip[record + 5], zip.readUInt16LE(record + 40)]).toEqual([3, 0o100644]);
});

test("a file that is no zip is named", () => {
  expect(() => unzipFiles("notes.zip", new TextEncoder().encode("hello"))).toThrow(
    "notes.zip: is not a zip file",
  );
});

test.each([
  ["macOS", Buffer.from("é")],
  ["Windows", Buffer.from([0x82])],
])("an accent in a name written by %s survives", (_system, accent) => {
  const stand = "#".repeat(accent.length);
  const zip = Buffer.from(
    Buffer.from(zipSync({ [`caf${stand}/a.ts`]: byte }))
      .toString("latin1")
      .replaceAll(`caf${stand}`, `caf${accent.toString("latin1")}`),
    "latin1",
  );
  expect([...unzipFiles("a.zip", zip).keys()]).toEqual(["café/a.ts"]);
});
