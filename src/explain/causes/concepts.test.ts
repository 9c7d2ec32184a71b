import { beforeAll, expect, test } from "vitest";
import { codeOf, lessonOn, puzzlesOf } from "../../pack/pack";
import { summaryOf } from "../../publish/site-format";
import { bundledPacks, bundledPuzzles } from "../../testing/bundled-packs";
import { judge, puzzleWith } from "../../testing/judge";
import { carried } from "../../testing/packages";
import { conceptOf } from "./concepts";

let catalogue;
let withReact;

beforeAll(async () => {
  const verdicts = new Map();
  for (const puzzle of bundledPuzzles)
    verdicts.set(puzzle, await judge.judge(codeOf(puzzle), puzzle.starter));
  catalogue = bundledPacks.map((pack) => summaryOf(pack, (puzzle) => verdicts.get(puzzle)));
  withReact = puzzleWith("", { tsx: ["puzzle.ts"], packageIds: await carried(["react"]) });
});

const TABLE = "type Props<R> = { rows: R[]; cell: (row: R) => string };";
const SHAPE = "type Shape = { id: 1; is: 'disc'; radius: number } | { id: 1; is: 'box'; side: number };";

test.each([
  ["typed-keys", "const stock = { pens: 1, ink: 2 }; Object.keys(stock).forEach((name) => stock[name]);"],
  ["typed-keys", "const stock = { pens: 1, ink: 2 }; for (const name in stock) stock[name];"],
  ["drop-missing", "declare const tags: (string | undefined)[]; const all: string[] = tags.filter(Boolean);"],
  [
    "drop-missing",
    "declare const days: (Date | undefined)[]; days.filter((day) => !!day && day.getDay() > 0).map((day) => day.getDay());",
  ],
  [
    "one-of",
    "const LANGUAGES = ['en', 'de'] as const; const isKnown = (code: string) => LANGUAGES.includes(code);",
  ],
  ["omit-from-union", `${SHAPE} const disc: Omit<Shape, 'id'> = { is: 'disc', radius: 1 };`],
  [
    "omit-from-union",
    `${SHAPE} const size = (shape: Omit<Shape, 'id'>) => shape.is === 'box' && shape.side;`,
  ],
  [
    "one-or-many",
    "function load(id: number): 1; function load(ids: number[]): 2; function load(a: unknown) { return a ? 1 : 2; } const go = (ids: number | number[]) => load(ids);",
  ],
  [
    "hook-pair",
    "import { useState } from 'react'; function useToggle() { const [on, set] = useState(false); return [on, () => set(!on)]; } function Lamp() { const [on, flip] = useToggle(); return <button onClick={flip} />; }",
  ],
  [
    "keep-it-generic",
    `import { memo } from 'react'; ${TABLE} const Table = memo(<R,>(props: Props<R>) => <p />); <Table rows={[{ id: 'a' }]} cell={(row) => row.id} />;`,
  ],
  [
    "keep-it-generic",
    `import { forwardRef, type Ref } from 'react'; ${TABLE} function Inner<R>(props: Props<R>, ref: Ref<HTMLDivElement>) { return <div ref={ref} />; } const Table = forwardRef(Inner); <Table rows={[{ id: 'a' }]} cell={(row) => row.id} />;`,
  ],
  ["status-labels", "type Side = 'left' | 'right'; type Margins = { [side: Side]: number };"],
  [
    "checked-config",
    "const theme: Record<string, string | number[]> = { ink: 'navy' }; theme.ink.toUpperCase();",
  ],
  [
    "patch-body",
    "interface Car { make: string; year: number } const car: Car & { year?: number } = { make: 'a' };",
  ],
  ["keys-of-kind", "const double = <T, K extends keyof T>(from: T, key: K): number => from[key];"],
  ["group-rows", "function tally<K extends string>(all: K[]) { const counts: Record<K, number> = {}; }"],
  ["map-values", "const point: { x: number; y: number } = Object.fromEntries([['x', 1], ['y', 2]]);"],
  ["checked-email", "type Cents = number & { unit: 'cents' }; const pay = (sum: Cents) => sum; pay(250);"],
  [
    "must-exist",
    "const check = (fact: unknown): asserts fact => { if (!fact) throw new Error(); }; check(1);",
  ],
  [
    "try-result",
    "const title = (query: { isLoading: boolean; data?: Date }) => (query.isLoading ? 0 : query.data.getDay());",
  ],
  [
    "every-page",
    "const lines = async () => ['a']; async function show() { for await (const line of lines()) line; }",
  ],
])("an error in someone's own code leads to %s: %j", async (id, code) => {
  const { diagnostics } = await judge.judge(withReact, `${code}\nexport {};`);
  expect(lessonOn(diagnostics[0].explanation.insight?.kind ?? "", catalogue)?.id).toBe(id);
});

test("of the puzzles that teach a reason, it leads to one that lists its concept earliest", () => {
  const teachers = catalogue.flatMap(puzzlesOf).filter(({ teaches }) => teaches);
  const placeIn = ({ concepts, teaches }) => concepts.indexOf(conceptOf(teaches));
  const passedOver = teachers.filter((puzzle) => {
    const linked = teachers.find(({ id }) => id === lessonOn(puzzle.teaches, catalogue).id);
    return placeIn(puzzle) < placeIn(linked);
  });
  expect(passedOver.map(({ id }) => id)).toEqual([]);
});
