import { isMap, isNode, isScalar, isSeq, LineCounter, parseDocument, type Document } from "yaml";
import type * as z from "zod";
import { InputError, messageOf, type Problem } from "../common/problem";
import type { KnownKeys } from "./schema";
import { quoteProse } from "./typed-yaml";

/** YAML from a manifest or front matter, tidied, and able to say on which line a value stands. */
export interface Settings {
  readonly file: string;
  readonly values: Readonly<Record<string, unknown>>;
  readonly keys: KnownKeys;
  /** What was read one way, and may have been meant another. */
  readonly doubts: readonly Problem[];
  lineOf(path: readonly PropertyKey[]): number;
}

export function parseSettings(file: string, typed: string, keys: KnownKeys, linesAbove = 0): Settings {
  const { yaml, doubts } = quoteProse(typed);
  const lineCounter = new LineCounter();
  const document = parseDocument(yaml, { lineCounter, prettyErrors: false });
  const lineAt = (offset: number): number => lineCounter.linePos(offset).line + linesAbove;
  const fail = (offset: number, message: string): InputError =>
    new InputError({ file, line: lineAt(offset), message });

  const [error] = document.errors;
  if (error) {
    const remedy =
      "Indent with spaces, and put quotes around text that holds a colon or starts with a symbol.";
    throw fail(error.pos[0], `is not valid YAML: ${error.message}. ${remedy}`);
  }
  if (!isMap(document.contents)) throw fail(0, "must hold settings, one `key: value` to a line.");
  tidy(document.contents, "", keys, fail);
  try {
    const values = document.toJS() as Record<string, unknown>;
    return {
      file,
      values,
      keys,
      doubts: doubts.map(({ line, message }) => ({ file, line: line + linesAbove, message })),
      lineOf: (path) => lineAt(offsetOf(document, path)),
    };
  } catch (cause) {
    throw fail(0, `is not valid YAML: ${messageOf(cause)}.`);
  }
}

export function validate<T>(settings: Settings, schema: z.ZodType<T>): T {
  const result = schema.safeParse(settings.values, { reportInput: true });
  if (result.success) return result.data;
  throw new InputError(...result.error.issues.flatMap((issue) => problemsOf(issue, settings)));
}

/**
 * Spells known keys as the schema does, drops keys with no value, and takes values as the text that was
 * typed, so that `id: 007` and `title: 1.10` survive. Compiler options and `format` keep YAML's types.
 */
function tidy(
  node: unknown,
  holder: string,
  keys: KnownKeys,
  fail: (offset: number, message: string) => InputError,
): void {
  if (/^(compilerOptions|tsconfig|format)$/.test(holder)) return;
  if (isScalar(node) && node.value !== null && typeof node.value !== "string") node.value = node.source;
  if (isSeq(node)) node.items.forEach((item) => tidy(item, holder, keys, fail));
  if (!isMap(node)) return;
  const seen = new Set<string>();
  node.items = node.items.filter(({ key, value }) => {
    if (!isScalar(key)) return true;
    const typed = String(key.value);
    const name = keys[holder]?.find((known) => known.toLowerCase() === typed.toLowerCase()) ?? typed;
    if (seen.has(name)) throw fail(key.range?.[0] ?? 0, `sets "${name}" twice. Remove one of them.`);
    seen.add(name);
    key.value = name;
    tidy(value, name, keys, fail);
    return !(isScalar(value) && value.value === null);
  });
}

/** Where the value at `path` is written, or else the nearest thing that holds it. */
function offsetOf(document: Document, path: readonly PropertyKey[]): number {
  if (path.length === 0) return 0;
  const holder = document.getIn(path.slice(0, -1), true);
  const node = isMap(holder)
    ? holder.items.find(({ key }) => isScalar(key) && key.value === path.at(-1))?.key
    : document.getIn(path, true);
  return isNode(node) && node.range ? node.range[0] : offsetOf(document, path.slice(0, -1));
}

function problemsOf(issue: z.core.$ZodIssue, settings: Settings): Problem[] {
  const { file } = settings;
  const name = issue.path.findLast((part) => typeof part === "string") ?? "";
  if (issue.code === "unrecognized_keys") {
    return issue.keys.map((key) => ({
      file,
      line: settings.lineOf([...issue.path, key]),
      message: `has the unknown key "${key}". The keys here are ${settings.keys[name]?.join(", ")}.`,
    }));
  }
  const message = issue.input === undefined ? `needs a value for "${name}".` : `"${name}" ${issue.message}.`;
  return [{ file, line: settings.lineOf(issue.path), message }];
}
