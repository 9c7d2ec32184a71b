/** `covary explain` beside `tsc`, on ten times the errors, and on a trace that is as deep as the compiler allows. */
import assert from "node:assert/strict";
import { join } from "node:path";
import { writeFiles } from "../../src/cli/output";
import { plural } from "../../src/common/plural";
import { BIN } from "../support/command";
import { compare, heading, inTurns } from "./figures";
import { run, TSC } from "./run";

const OPTIONS = { strict: true, lib: ["esnext", "dom"], types: [], skipLibCheck: true };
const ONE_ERROR = 'declare function pick<T>(a: T, b: T): T;\nexport const one = pick(1, "x");\n';
const DEEP_TUPLE = `type Build<N, A extends unknown[] = []> = A["length"] extends N ? A : Build<N, [...A, unknown]>;
export type Deep = Build<999>;
//          ^?
`;

/** Each has one error. A number takes the place of `#`. */
const FAULTS = [
  'declare function pick#<T>(a: T, b: T): T;\nexport const picked# = pick#(#, "x");',
  "export function size#<T>(items: T): number {\n  return items.length + #;\n}",
  "export function get#<T>(from: T, key: string) {\n  return from[key];\n}",
  "export function blank#<T extends { id: number }>(): T {\n  return { id: # };\n}",
  "interface Box#<T> { value: T }\nexport const open# = (box: Box#<string | number>): Box#<string> => box;",
  "type Keyed#<K extends string> = Record<K, #>;\nexport type Table#<K> = Keyed#<K>;",
  "export function first#<T>(items: readonly T[]): T[] {\n  return items;\n}",
  "export const ages# = new Map<string, number>([[#, #]]);",
  "export async function load#<T>(get: () => Promise<T>): Promise<T[]> {\n  return [get()];\n}",
  'export function flip#<T extends boolean>(on: T): T extends true ? "a" : "b" {\n  return "a";\n}',
];

export async function explain(_browser, scratch, { project }) {
  const write = (name, files) => {
    const config = ["tsconfig.json", JSON.stringify({ compilerOptions: OPTIONS })];
    writeFiles(join(scratch, name), new Map([config, ...files.map((text, at) => [`${at}.ts`, text])]));
    return {
      path: join(scratch, name, files.length > 1 ? "" : "0.ts"),
      config: join(scratch, name, config[0]),
    };
  };
  await besideTsc("One file", write("one-file", [ONE_ERROR]));
  await besideTsc("A trace of a tuple 999 deep", write("deep", [DEEP_TUPLE]), "The steps are cut short");

  heading("`covary explain`", "1,000 errors", "100 errors");
  for (const [name, perFile] of [
    ["In one file", Infinity],
    ["Ten to a file", 10],
  ]) {
    const measures = [1_000, 100].map((count) => {
      const { path } = write(`${name} ${count}`, faultyFiles(count, Math.min(count, perFile)));
      return () => {
        const { ms, stdout } = run(1, BIN, "explain", path);
        assert.equal(errorsIn(stdout).length, count);
        return ms;
      };
    });
    compare(name, ...(await inTurns(3, ...measures)), "ms");
  }

  if (project) await besideTsc("A project", { path: project, config: project });
  else console.log("\nTo time a project, give --project <its tsconfig.json>.");
}

function faultyFiles(count, perFile) {
  const fault = (at) => FAULTS[at % FAULTS.length].replaceAll("#", at);
  return Array.from({ length: count / perFile }, (_, file) =>
    Array.from({ length: perFile }, (_, at) => fault(file * perFile + at)).join("\n\n"),
  );
}

function errorsIn(output) {
  return [...output.matchAll(/^\S.*?(\d+)[:,](\d+)(?:\):)? error (TS\d+)/gm)]
    .map((match) => match.slice(1))
    .sort();
}

/** `words` are some that the explanation must have. */
async function besideTsc(title, { path, config }, words = "") {
  // A build's record would let the second run of `tsc` skip its work.
  const afresh = ["--noEmit", "--incremental", "false", "--composite", "false"];
  const [ours, theirs] = await inTurns(
    5,
    () => run([0, 1], BIN, "explain", path),
    () => run([0, 1, 2], TSC, "-p", config, ...afresh),
  );
  const [found, expected] = [ours, theirs].map(([{ stdout }]) => errorsIn(stdout));
  assert.deepEqual(found, expected, "The two do not report the same errors.");
  assert.ok(ours[0].stdout.includes(words), `The explanation lacks "${words}".`);
  heading(`${title}, with ${plural(found.length, "error")}`, "`covary explain`", "`tsc --noEmit`");
  const both = (field) => [ours, theirs].map((runs) => runs.map((each) => each[field]));
  compare("Time", ...both("ms"), "ms");
  compare("Peak memory", ...both("megabytes"), "MB");
}
