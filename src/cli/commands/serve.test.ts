import { spawn } from "node:child_process";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { get } from "node:http";
import { expect, onTestFinished, test } from "vitest";
import { sampleText, sampleWith } from "../../testing/packs";
import { BIN, scratch } from "../../testing/cli";

test("it listens on loopback, serves only the site, and follows changes to the pack", async () => {
  const folder = scratch(sampleWith({ "notes.md": "private" }));
  const server = spawn(process.execPath, [BIN, "serve", folder, "--port", "0"]);
  onTestFinished(() => void server.kill());
  // A slow machine also writes its progress there.
  let said = "";
  server.stderr.on("data", (text) => (said += text));
  const { hostname, port, href } = new URL(/http\S+/.exec(await once(server.stdout, "data"))[0]);
  expect(hostname).toBe("127.0.0.1");

  const statusOf = (path) =>
    new Promise((resolve) =>
      get({ hostname, port, path }, (response) => resolve(response.resume().statusCode)),
    );
  const outside = [
    "/../package.json",
    "/%2e%2e/cli/covary.js",
    "/..\\package.json",
    "/notes.md",
    "/packs/sample/notes.md",
    `/${encodeURI(folder)}/notes.md`,
  ];
  expect(await Promise.all(["/", "/?embed", ...outside].map(statusOf))).toEqual([
    200,
    200,
    ...outside.map(() => 404),
  ]);

  const title = async () => (await (await fetch(`${href}packs/catalogue.json`)).json()).packs[0].title;
  const changes = (await fetch(`${href}changes`)).body.getReader();
  const announced = async () => Buffer.from((await changes.read()).value).toString();
  const first = await announced();
  writeFileSync(`${folder}/pack.yaml`, "format: [");
  await expect.poll(() => said, { timeout: 60_000 }).toContain("pack.yaml:1: is not valid YAML");
  expect(await title()).toBe("Sample pack");
  writeFileSync(`${folder}/pack.yaml`, sampleText("pack.yaml").replace("Sample pack", "Renamed"));
  expect(await announced()).not.toBe(first);
  expect(await title()).toBe("Renamed");
  await changes.cancel();
});
