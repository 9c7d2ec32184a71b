/**
 * Proves the marks on the Java blocks in packs. A block is fenced as `java compiles`, `java warns` or
 * `java fails`, and each line that javac objects to ends in a `// error` or `// warning` comment.
 *
 * Usage: npm run check:java [-- <pack or puzzle folder>...]
 */
import { execFile } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { availableParallelism, tmpdir } from "node:os";
import { join } from "node:path";
import { mapWithWorkers } from "../src/common/work-queue";
import { javaBlocks, mismatch, PRELUDE, type JavaBlock } from "./java-blocks";

function compile(block: JavaBlock): Promise<string> {
  const folder = mkdtempSync(join(tmpdir(), "covary-java-"));
  writeFileSync(join(folder, "Example.java"), PRELUDE + block.code);
  const flags = [
    "-Xlint:unchecked,rawtypes",
    "-XDrawDiagnostics",
    "-encoding",
    "UTF-8",
    "-proc:none",
    "-J-XX:TieredStopAtLevel=1",
  ];
  return new Promise((resolve, reject) => {
    execFile("javac", [...flags, "Example.java"], { cwd: folder }, (error, _stdout, stderr) => {
      rmSync(folder, { recursive: true });
      if (error && error.code !== 1)
        reject(new Error(`javac did not run. Install a JDK, version 17 or later.\n${error.message}`));
      else resolve(stderr);
    });
  });
}

const roots = process.argv.length > 2 ? process.argv.slice(2) : ["puzzles"];
const blocks = roots
  .flatMap((root) => readdirSync(root, { recursive: true, encoding: "utf8" }).map((path) => join(root, path)))
  .filter((path) => path.endsWith(".md"))
  .flatMap((path) => javaBlocks(path, readFileSync(path, "utf8")));

let failed = 0;
await mapWithWorkers(blocks, Array.from({ length: availableParallelism() }), async (block) => {
  const problem = mismatch(block, await compile(block));
  if (!problem) return;
  failed++;
  console.error(`${block.file}:${block.line}: ${problem}`);
});
console.log(`java: ${blocks.length - failed} passed, ${failed} failed`);
process.exitCode = failed > 0 || blocks.length === 0 ? 1 : 0;
