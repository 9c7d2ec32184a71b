import fc from "fast-check";
import ts from "typescript";
import { expect, test } from "vitest";
import { nodeHost } from "../worker/node-host";
import { fixtureAnswers } from "../testing/answers";
import { bundledPuzzles } from "../testing/bundled-packs";
import { compilerErrors } from "../compiler/compilation";
import { findHatches } from "../hatches/find-hatches";
import { isValue, isWrittenTo } from "../hatches/analysis/positions";
import { codeOf } from "../pack/pack";
import { Judge } from "./judge";
import { judge } from "../testing/judge";
import { descendants } from "../compiler/syntax";

const answers = fixtureAnswers();
// A suppression comment acts on the next line, so moving lines about changes what that code means.
const movable = fc.constantFrom(...answers.filter(({ why }) => why !== "suppression"));

/** Set it higher to search further after a change to a rule. */
const RUNS = Number(process.env.COVARY_REWRITES ?? 40);
const settings = { seed: 20_261_218, numRuns: RUNS, endOnFailure: true };

const parse = (code) => ts.createSourceFile("a.ts", code, ts.ScriptTarget.Latest, true);
const splice = (code, edits) =>
  edits
    .toSorted((a, b) => b.start - a.start)
    .reduce(
      (text, { start, length, insert }) => text.slice(0, start) + insert + text.slice(start + length),
      code,
    );

async function gist(puzzle, code) {
  const bare = { ...codeOf(puzzle), detail: "findings" };
  const { status, diagnostics, hatches, goals } = await judge.judge(bare, code);
  return {
    status,
    codes: diagnostics.map(({ code }) => code),
    hatches: hatches.map(({ kind }) => kind),
    goals: goals.map(({ outcome }) => outcome.state),
  };
}

/** Each answer as it was written is judged once, for all the changes. */
const originals = new Map();

function neverChangesVerdict(arbitrary, change) {
  let changes = 0;
  const holds = async (answer, choice) => {
    const { puzzle, code } = answer;
    const changed = await change(code, choice, puzzle);
    if (changed !== code) changes++;
    if (!originals.has(answer)) originals.set(answer, await gist(puzzle, code));
    expect(await gist(puzzle, changed), changed).toEqual(originals.get(answer));
  };
  return fc
    .assert(fc.asyncProperty(movable, arbitrary, holds), settings)
    .then(() => expect(changes).toBeGreaterThan(RUNS * 0.7));
}

test("renaming locals never changes a verdict", () =>
  neverChangesVerdict(
    fc.tuple(fc.nat(), fc.constantFrom("anyValue", "asIs", "ts_ignore", "declared", "ñ")),
    async (code, [pick, name], puzzle) => {
      // Code in a string, as `eval` takes it, cannot be renamed.
      if (/\beval\b/.test(code)) return code;
      const { service, subject: attempt } = (await judge.workspace(puzzle)).compile(puzzle, code);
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

/** Each gives the text to put in place of a node, if the node can be rewritten with the same meaning. */
const usesOwnScope = (node) => /\b(this|super|arguments|yield|await)\b/.test(node.getText());
const head = (node) => node.getSourceFile().text.slice(node.getStart(), node.body.getStart());
const REWRITES = {
  "an expression body as a block": (node) =>
    ts.isArrowFunction(node) && !ts.isBlock(node.body) && `${head(node)}{ return ${node.body.getText()}; }`,
  "a block body as an expression": (node) => {
    const [only, more] = (ts.isArrowFunction(node) && node.body.statements) || [];
    return (
      only &&
      !more &&
      ts.isReturnStatement(only) &&
      only.expression &&
      `${head(node)}(${only.expression.getText()})`
    );
  },
  "an arrow as a `function`": (node) => {
    if (!ts.isArrowFunction(node) || usesOwnScope(node) || node.modifiers) return false;
    const list = (nodes) => nodes.map((each) => each.getText()).join(", ");
    const body = ts.isBlock(node.body) ? node.body.getText() : `{ return ${node.body.getText()}; }`;
    return `function ${node.typeParameters ? `<${list(node.typeParameters)}>` : ""}(${list(node.parameters)})${node.type ? `: ${node.type.getText()}` : ""} ${body}`;
  },
  "a returned value in a `const`": (node) =>
    ts.isReturnStatement(node) &&
    node.expression &&
    `{ const moved = ${node.expression.getText()}; return moved; }`,
  "an expression body's value in a `const`": (node) =>
    ts.isArrowFunction(node) &&
    !ts.isBlock(node.body) &&
    `${head(node)}{ const moved = ${node.body.getText()}; return moved; }`,
  "a last argument in a `const`": (node) => {
    const call = ts.isExpressionStatement(node) && ts.isCallExpression(node.expression) && node.expression;
    const last = call && call.expression.kind !== ts.SyntaxKind.SuperKeyword && call.arguments.at(-1);
    const before = last && node.getSourceFile().text.slice(node.getStart(), last.getStart());
    return last && !ts.isSpreadElement(last) && `{ const moved = ${last.getText()}; ${before}moved); }`;
  },
  "a value in parentheses": (node) =>
    isValue(node) &&
    !isWrittenTo(node) &&
    !ts.isShorthandPropertyAssignment(node.parent) &&
    !/^(super|import|eval)$/.test(node.getText()) &&
    `(${node.getText()})`,
};

const rewritable = [
  ...answers.filter(({ why }) => why !== "suppression"),
  ...bundledPuzzles.flatMap((puzzle) =>
    [...puzzle.solutions, ...puzzle.wrongAnswers].map(({ code }) => ({ puzzle, code })),
  ),
].map((answer) => ({ ...answer, nodes: descendants(parse(answer.code)) }));

async function kindsIn(puzzle, code) {
  const compilation = (await judge.workspace(puzzle)).compile(puzzle, code);
  const errors = compilerErrors(compilation);
  return errors.all.length > 0
    ? undefined
    : new Set(findHatches(compilation, puzzle.allow, errors).map(({ kind }) => kind));
}

test.each(Object.keys(REWRITES))("writing %s never changes the hatches", async (name) => {
  const candidates = rewritable.flatMap(({ puzzle, code, nodes }) => {
    const edits = nodes.flatMap((node) => {
      const insert = REWRITES[name](node);
      return insert ? { start: node.getStart(), length: node.getWidth(), insert } : [];
    });
    return edits.length > 0 ? { puzzle, code, edits } : [];
  });
  const picks = fc.sample(fc.tuple(fc.constantFrom(...candidates), fc.nat()), {
    ...settings,
    unbiased: true,
  });
  let compared = 0;
  // The judge keeps only a few compilers warm, and neighbours share one.
  for (const candidate of candidates) {
    const { puzzle, code, edits } = candidate;
    const picked = picks.filter(([each]) => each === candidate).map(([, pick]) => edits[pick % edits.length]);
    const before = picked.length > 0 && (await kindsIn(puzzle, code));
    if (!before) continue;
    for (const edit of new Set(picked)) {
      const changed = splice(code, [edit]);
      // A rewrite can cost the compiler a contextual type, and then the code no longer means the same.
      const after = await kindsIn(puzzle, changed);
      if (!after) continue;
      compared++;
      expect.soft(after, changed).toEqual(before);
    }
  }
  expect(compared).toBeGreaterThan(Math.min(RUNS, candidates.length) / 10);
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
    { ...settings, numRuns: Math.ceil(RUNS / 8) },
  );
});
