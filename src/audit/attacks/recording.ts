/** Finds out what the checks on show ask of a solution, by running them on a copy that reports on itself. */
import ts from "typescript";
import { applyEdits, type Edit } from "../../common/edits";
import { insert, prepend } from "../mutation";

/** Judges code against the checks on show, and gives what it logged. */
export type RunVisible = (code: string) => Promise<readonly string[]>;

/** What a probe reported, each as JSON and each only once. */
export type Reports = (probe: number) => unknown[][];

const MARK = "§";

// Its errors and hatches do not matter: tests run all the same.
const REPORTER = `
function __report(probe: number, ...values: unknown[]): void {
  const line = "${MARK}" + JSON.stringify([probe, ...values]);
  const seen: Set<string> = ((globalThis as any).__seen ??= new Set());
  if (!seen.has(line)) console.log(line);
  seen.add(line);
}
function __key(values: unknown[]): string | null {
  try { return JSON.stringify(values); } catch { return null; }
}
function __isPlain(value: any): boolean {
  if (typeof value !== "object") return /string|number|boolean/.test(typeof value);
  return value === null || ([Object, Array].includes(value.constructor) && Object.values(value).every(__isPlain));
}
function __result<T>(probe: number, key: string | null, value: T): T {
  __report(probe, key, __key([value]) !== null && __isPlain(value) ? JSON.stringify(value) : null);
  return value;
}`;

export class Recording {
  readonly #edits: Edit[] = [];
  #probes = 0;

  /** Reports `[key]` for each call, where the key is the JSON of `names`. */
  watchCalls(body: ts.ConciseBody, names: readonly string[]): number {
    this.#edits.push(
      ...prepend(body, `const __args = __key([${names.join(", ")}]); __report(${this.#probes}, __args);`),
    );
    return this.#probes++;
  }

  /** After `watchCalls` on the same function, reports `[key, JSON or null]` for each result. */
  watchResults(results: readonly ts.Expression[]): number {
    for (const result of results) {
      this.#edits.push(insert(result.getStart(), `__result(${this.#probes}, __args, `));
      // Before the end of a body that `watchCalls` closes at the same place.
      this.#edits.unshift(insert(result.end, ")"));
    }
    return this.#probes++;
  }

  /** Reports `[size]` whenever `expression` is about to be worked out. */
  watchSize(expression: ts.Expression, size: string): number {
    this.#edits.push(insert(expression.getStart(), `(__report(${this.#probes}, ${size}), `));
    this.#edits.unshift(insert(expression.end, ")"));
    return this.#probes++;
  }

  async run(solution: string, runVisible: RunVisible): Promise<Reports> {
    const output = this.#probes === 0 ? [] : await runVisible(applyEdits(solution, this.#edits) + REPORTER);
    // A line that was cut short is left out. An attack that needed it then fails the checks, and so does no harm.
    const reports = output
      .filter((line) => line.startsWith(MARK) && line.endsWith("]"))
      .map((line) => JSON.parse(line.slice(MARK.length)) as unknown[]);
    return (probe) => reports.filter(([first]) => first === probe).map((report) => report.slice(1));
  }
}
