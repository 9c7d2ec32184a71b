import { readFileSync } from "node:fs";
import { unzipSync, zipSync } from "fflate";
import { expect, onTestFinished, test, vi } from "vitest";
import { readPack } from "./read-pack";
import { sampleWith } from "../testing/packs";
import { listZip, unzipPack } from "./unzip";
import { zipFiles } from "./zip";

const byte = new Uint8Array([65]);
const large = new Uint8Array(51 * 1024 * 1024);
const unzip = (bytes) => unzipPack("a.zip", new Blob([bytes]));
const fixture = (name) => unzip(readFileSync(`src/pack/fixtures/zips/${name}.zip`));

test("a zip reads as its folder does, and the same files always give the same bytes", async () => {
  const files = sampleWith();
  expect(readPack(await unzip(await zipFiles(files)))).toEqual(readPack(files));
  const first = await zipFiles(files);
  vi.useFakeTimers({ toFake: ["Date"], now: new Date(2040, 5, 6) });
  onTestFinished(() => void vi.useRealTimers());
  expect(await zipFiles(new Map([...files].reverse()))).toEqual(first);
  expect(new Map(Object.entries(unzipSync(first)).map(([path, bytes]) => [path, [...bytes]]))).toEqual(
    new Map([...files].map(([path, bytes]) => [path, [...bytes]])),
  );
});

test.each(["../evil.ts", "a/../../evil.ts", "a\\..\\..\\evil.ts", "/tmp/evil.ts", "C:\\evil.ts"])(
  "the entry %s is refused",
  (path) => expect(unzip(zipSync({ [path]: byte }))).rejects.toThrow("points outside the pack's folder"),
);

test("the size limit holds while unpacking, whatever the zip declares", async () => {
  const bomb = Buffer.from(zipSync({ "pack.yaml": byte, "a/big.md": large }, { level: 1 }));
  await expect(unzip(bomb)).rejects.toThrow("a.zip: holds more than the limit of 50 MB");
  bomb.writeUInt32LE(10, bomb.lastIndexOf("PK\x01\x02", undefined, "latin1") + 24);
  await expect(unzip(bomb)).rejects.toThrow("is damaged");
});

test("a large file that is no part of the pack does not matter", async () => {
  const zip = zipSync({ "week/pack.yaml": byte, "week/lecture.mp4": large, "notes.md": large }, { level: 0 });
  expect([...(await unzip(zip)).keys()]).toEqual(["pack.yaml"]);
});

test("a damaged entry is not passed on as if it were whole", async () => {
  const zip = Buffer.from(zipSync({ "pack.yaml": new TextEncoder().encode("const n = 1;") }, { level: 0 }));
  zip.write("2", zip.indexOf("1;"));
  await expect(unzip(zip)).rejects.toThrow("is damaged");
});

test("Deflate64 is read, and what cannot be read is called what it is", async () => {
  expect(Buffer.from((await fixture("deflate64")).get("pack.yaml")).toString()).toBe(
    `format: 1\n${"# filler\n".repeat(40)}`,
  );
  await expect(fixture("password")).rejects.toThrow("a.zip: is protected by a password");
  await expect(fixture("bzip2")).rejects.toThrow("a method that Covary cannot read");
  await expect(unzip("hello")).rejects.toThrow("a.zip: is not a zip file");
});

test("a zip says that it was made on Unix, with readable files, so that `unzip` keeps accented names", async () => {
  const zip = Buffer.from(await zipFiles(new Map([["café/a.ts", new Uint8Array(1)]])));
  const record = zip.indexOf("PK\x01\x02");
  expect([zip[record + 5], zip.readUInt16LE(record + 40)]).toEqual([3, 0o100644]);
});

test.each([
  ["macOS", Buffer.from("öß")],
  ["Windows", Buffer.from([0x94, 0xe1])],
])("the letters in a name written by %s survive", async (_system, letters) => {
  const stand = "#".repeat(letters.length);
  const plain = Buffer.from(zipSync({ [`gr${stand}e/a.ts`]: byte })).toString("latin1");
  const zip = Buffer.from(plain.replaceAll(`gr${stand}`, `gr${letters.toString("latin1")}`), "latin1");
  expect(await listZip("a.zip", new Blob([zip]))).toMatchObject([{ path: "größe/a.ts" }]);
});
