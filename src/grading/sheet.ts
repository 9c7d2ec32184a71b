/** A CSV file in which some cells can be changed while every other line stays as it was. */
import Papa from "papaparse";
import { InputError } from "../common/problem";
import { decodeExactly } from "../pack/text";

export interface Sheet {
  /** What stands above the cells: a byte-order mark, and Excel's `sep=;`. */
  readonly preamble: string;
  readonly delimiter: string;
  readonly lines: readonly { readonly cells: readonly string[]; readonly text: string }[];
}

/** A title or a few empty lines may stand above the headings. */
export const MOST_TITLE_LINES = 10;

export function readSheet(file: string, bytes: Uint8Array): Sheet {
  const whole = decodeExactly(file, bytes);
  const [preamble = ""] = /^\uFEFF*("?sep=."?(\r\n?|\n))?/.exec(whole) ?? [];
  const text = whole.slice(preamble.length);
  const newline = text.includes("\n") && !/^[^\n]*\r(?!\n)/.test(text) ? "\n" : "\r";
  const widthWith = (delimiter: string): number => {
    const { data } = Papa.parse<string[]>(text, { delimiter, newline, preview: MOST_TITLE_LINES });
    return Math.max(0, ...data.map(({ length }) => length));
  };
  const [delimiter = ","] = [",", ";", "\t"].sort((a, b) => widthWith(b) - widthWith(a));

  const lines: Sheet["lines"][number][] = [];
  let start = 0;
  Papa.parse<string[]>(text, {
    delimiter,
    newline,
    step: ({ data, errors: [error], meta: { cursor } }) => {
      if (error)
        throw new InputError({ file, message: `is not readable as CSV: ${error.message}. Export it again.` });
      const cells = data.map((cell, at) => (at === data.length - 1 ? cell.replace(/\r$/, "") : cell));
      lines.push({ cells, text: text.slice(start, cursor) });
      start = cursor;
    },
  });
  return { preamble, delimiter, lines };
}

/** The file's text, with new values in one column, by line. */
export function writeSheet(
  { preamble, delimiter, lines }: Sheet,
  column: number,
  values: ReadonlyMap<number, string>,
): string {
  const written = lines.map(({ cells, text }, line) => {
    const value = values.get(line);
    if (value === undefined) return text;
    const changed = Array.from({ length: Math.max(cells.length, column + 1) }, (_cell, at) =>
      at === column ? value : (cells[at] ?? ""),
    );
    return Papa.unparse([changed], { delimiter }) + (/\r?\n$|\r$/.exec(text)?.[0] ?? "");
  });
  return preamble + written.join("");
}
