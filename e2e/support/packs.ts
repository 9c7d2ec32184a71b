import { readFileSync } from "node:fs";
import { unzipSync } from "fflate";
import { sampleWith } from "../../src/testing/packs";
import { zipOf } from "../../src/testing/zips";

/** The sample pack as an instructor's own, with the id `course`. */
export function courseFiles(changes = {}, title = "Course pack") {
  return sampleWith({
    "pack.yaml": (text) => text.replace("id: sample", "id: course").replace("Sample pack", title),
    ...changes,
  });
}

export function filesIn(zip) {
  return new Map(Object.entries(unzipSync(zip)));
}

export function upload(name, content) {
  return { name, mimeType: "application/octet-stream", buffer: Buffer.from(content) };
}

export async function openZip(page, files) {
  await page.goto("./#/.open");
  await page.getByLabel("Choose a zip").setInputFiles(upload("pack.zip", zipOf(files)));
}

/** Drops files on the window. */
export async function drop(page, ...files) {
  const dataTransfer = await page.evaluateHandle(
    (given) => {
      const data = new DataTransfer();
      for (const [name, bytes] of given) data.items.add(new File([new Uint8Array(bytes)], name));
      return data;
    },
    files.map(({ name, buffer }) => [name, [...buffer]]),
  );
  await page.dispatchEvent("body", "drop", { dataTransfer });
}

export async function downloadFrom(page, button) {
  const [download] = await Promise.all([page.waitForEvent("download"), button.click()]);
  return upload(download.suggestedFilename(), readFileSync(await download.path()));
}
