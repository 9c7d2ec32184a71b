import { readFileSync } from "node:fs";
import { unzipSync } from "fflate";
import { expect, test } from "vitest";
import { sampleWith } from "../../testing/packs";
import { covary, scratch } from "../../testing/cli";

// `npm run check:scorm` validates the manifest against SCORM's schemas.
test("the package has a manifest that lists every file, and no solutions", () => {
  const retitled = (text) =>
    text
      .replace("id: sample", "id: 1 Größe")
      .replace("Sample pack", `Q&A \uFFFF\uFFFE <${"long ".repeat(50)}>`);
  const folder = scratch(sampleWith({ "pack.yaml": retitled }));
  expect(covary("scorm", folder, "--out", `${folder}/out.zip`).stdout).toContain(
    "3 puzzles, without solutions",
  );
  const { "imsmanifest.xml": bytes, ...files } = unzipSync(readFileSync(`${folder}/out.zip`));
  const manifest = Buffer.from(bytes).toString();

  expect(manifest).toContain("<title>Q&#38;A ");
  expect(manifest.match(/(?<=<file href=")[^"]+/g).sort()).toEqual(Object.keys(files).sort());
  const puzzle = Object.keys(files).find((path) => path.endsWith("/newest.json"));
  expect(JSON.parse(Buffer.from(files[puzzle])).solutions).toEqual([]);
});
