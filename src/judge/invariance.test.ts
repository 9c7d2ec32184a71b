import fc from "fast-check";
import ts from "typescript";
import { expect, test } from "vitest";
import { nodeHost } from "../worker/node-host";
import { fixtureAnswers } from "./answers.support";
import { Judge } from "./judge";
import { judge } from "./judge.support";
import { descendants } from "./syntax";

const answers = fixtureAnswers();
// A suppression comment acts on the next line, so moving lines about changes what that code means.
const movable = fc.constantFrom(...answers.filter(({ why }) => why !== "suppression"));
const settings = { seed: 20_261_218, numRuns: 120, endOnFailure: true };

const parse = (code) => ts.createSourceFile("a.ts", code, ts.ScriptTarget.Latest, true);
const splice = (code, edits) =>
  edits
    .toSorted((a, b) => b.start - a.start)
    .reduce(
      (text, { start, length, insert }) => text.slice(0, start) + insert + text.slice(start + length),
      code,
    );

async function gist(puzzle, code) {
  const { status, diagnostics, hatches, goals } = await judge.judge(puzzle, code);
  return {
    status,
    codes: diagnostics.map(({ code }) => code),
    hatches: hatches.map(({ kind }) => kind),
    goals: goals.map(({ outcome }) => outcome.state),
  };
}

function neverChangesVerdict(arbitrary, change) {
  let changes = 0;
  const holds = async ({ puzzle, code }, choice) => {
    const changed = await change(code, choice, puzzle);
    if (changed !== code) changes++;
    expect(await gist(puzzle, changed), changed).toEqual(await gist(puzzle, code));
  };
  return fc
    .assert(fc.asyncProperty(movable, arbitrary, holds), settings)
    .then(() => expect(changes).toBeGreaterThan(100));
}

test("renaming locals never changes a verdict", () =>
  neverChangesVerdict(
    fc.tuple(fc.nat(), fc.constantFrom("anyValue", "asIs", "ts_ignore", "declared", "ñ")),
    async (code, [pick, name], puzzle) => {
      // Code in a string, as `eval` takes it, cannot be renamed.
      if (/\beval\b/.test(code)) return code;
      const { service, attempt } = (await judge.workspace(puzzle)).compile(puzzle, code);
      const locals = descendants(attempt).filter(
        (node) =>
          (ts.isTypeParameterDeclaration(node) ||
            ((ts.isParameter(node) || ts.isVariableDeclaration(node)) &&
              !node.modifiers &&
              ts.findAncestor(node, ts.isFunctionLike))) &&
          ts.isIdentifier(node.name) &&
          node.name.text !== "this",
      );
      if (locals.length === 0) return code;
      const places = service.findRenameLocations(
        "/puzzle.ts",
        locals[pick % locals.length].name.getStart(),
        false,
        false,
        { providePrefixAndSuffixTextForRename: true },
      );
      return splice(
        code,
        places.map(({ textSpan, prefixText = "", suffixText = "" }) => ({
          ...textSpan,
          insert: prefixText + name + suffixText,
        })),
      );
    },
  ));

test("reformatting never changes a verdict", () =>
  neverChangesVerdict(fc.constantFrom("\n", "\r\n", "\n\n\t"), (code, newline) =>
    ts.createPrinter().printFile(parse(code)).replaceAll("\n", newline),
  ));

test("adding comments never changes a verdict", () => {
  const comment = fc.constantFrom(
    "/* as any */",
    "/* never use @ts-ignore here */",
    "/** @type {any} */",
    "/* declare const x!: T */",
  );
  return neverChangesVerdict(
    fc.array(fc.tuple(fc.nat(), comment), { minLength: 1, maxLength: 6 }),
    (code, comments) => {
      const names = descendants(parse(code)).filter(ts.isIdentifier);
      return splice(
        code,
        comments.map(([pick, insert]) => ({
          start: names[pick % names.length]?.getStart() ?? 0,
          length: 0,
          insert: `${insert} `,
        })),
      );
    },
  );
});

test("a warm judge agrees with a fresh one after any run of edits", () => {
  const edit = fc.tuple(
    fc.constantFrom(...answers),
    fc.nat(),
    fc.nat(12),
    fc.constantFrom("", "", "{", "`", "/*", " as any", "\n// @ts-nocheck\n"),
  );
  const holds = async (edits, { puzzle, code }) => {
    for (const [answer, at, length, insert] of edits) {
      await judge.judge(
        answer.puzzle,
        splice(answer.code, [{ start: at % answer.code.length, length, insert }]),
      );
    }
    expect(await judge.judge(puzzle, code)).toEqual(await new Judge(nodeHost).judge(puzzle, code));
  };
  return fc.assert(
    fc.asyncProperty(fc.array(edit, { minLength: 3, maxLength: 10 }), fc.constantFrom(...answers), holds),
    { ...settings, numRuns: 15 },
  );
});
