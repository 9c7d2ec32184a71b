/** A course site's own CSV of a class: who its learners are, and where a score goes. */
import { InputError } from "../common/problem";
import { groupBy } from "../common/group-by";
import { plainId, Roster, type Learner } from "./learners";
import type { Origin } from "./origin";
import { MOST_TITLE_LINES, readSheet, type Sheet } from "./sheet";

export interface Gradebook {
  readonly file: string;
  readonly sheet: Sheet;
  /** Moodle's worksheet is for one assignment. Its plain text export is the whole course's, and gives no maximum. */
  readonly layout: "canvas" | "worksheet" | "export";
  /** The site whose downloads use the learners' `siteId`. */
  readonly site: Origin["site"];
  readonly roster: Roster<ListedLearner>;
  /** The columns that can take a score. */
  readonly columns: readonly Column[];
  readonly decimalSign: string;
}

export interface ListedLearner extends Learner {
  readonly line: number;
  /** Moodle would ignore a new grade. */
  readonly isLocked: boolean;
}

export interface Column {
  readonly index: number;
  /** The heading, as in `Week 3 (501)` or `Assignment: Week 3 (Real)`. */
  readonly title: string;
  /** The title that the instructor gave the assignment. */
  readonly assignment: string;
  /** The most that it can hold, as the file writes it. */
  readonly maximum?: string;
}

const IDS = /^(id|sis user id|sis login id|integration id|id number|email address|username)$/i;
const NAMES = /^(student|full name|first ?name|last ?name|surname)$/i;

export function readGradebook(file: string, bytes: Uint8Array): Gradebook {
  const sheet = readSheet(file, bytes);
  const table = sheet.lines.map(({ cells }) => cells.map(plainCell));
  const top = table.slice(0, MOST_TITLE_LINES).findIndex(layoutOf);
  const header = table[top] ?? [];
  const layout = layoutOf(header);
  if (!layout)
    throw new InputError({
      file,
      message:
        "is not a gradebook that Covary knows. Its first line must have the English headings of Canvas's gradebook export, or of Moodle's grading worksheet or plain text export.",
    });

  const under = (cells: readonly string[], heading: RegExp): string[] =>
    header.flatMap((title, index) => (heading.test(title) && cells[index]) || []);
  const listed = table.flatMap((cells, line) => {
    const [siteId] = { canvas: under(cells, /^id$/i), worksheet: under(cells, /^identifier$/i), export: [] }[
      layout
    ].flatMap((id) => /\d+$/.exec(id.replace(/\.0+$/, "")) ?? []);
    const ids = under(cells, IDS);
    // With anonymous marking a worksheet may repeat the identifier as the name.
    const name = under(cells, NAMES)
      .join(" ")
      .replace(/^Participant \d+$/, "");
    const [status = ""] = under(cells, /^status$/i);
    const isLearner = line > top && (layout === "export" ? name !== "" : siteId !== undefined);
    if (!isLearner) return [];
    return {
      line,
      name,
      siteId,
      ids,
      group: layout === "canvas" ? undefined : under(cells, /^group$/i)[0],
      isLocked: /^no$/i.test(under(cells, /^grade can be changed$/i).join()),
      isLate: layout === "worksheet" && /\blate\b/i.test(status),
      isDraft: layout === "worksheet" && /^draft\b/i.test(status),
    };
  });

  const points = table.find((cells) => cells.some((cell) => /^points possible$/i.test(cell)));
  const columns = header.flatMap((title, index): Column | [] => {
    if (layout === "worksheet") {
      const [maximum = ""] = under(table[listed[0]?.line ?? -1] ?? [], /^maximum grade$/i);
      return /^grade$/i.test(title) ? { index, title, assignment: title, maximum } : [];
    }
    if (layout === "canvas") {
      const [, assignment] = /^(.*) \(\d+\)$/.exec(title) ?? [];
      const maximum = points?.[index] ?? "";
      return assignment && maximum !== "(read only)" ? { index, title, assignment, maximum } : [];
    }
    const [, assignment] = /^(?:[^:]+: )?(.*) \(real\)$/i.exec(title) ?? [];
    return assignment && !/^[^:]* total \(/i.test(title) ? { index, title, assignment } : [];
  });

  const numbers = columns.flatMap(({ index, maximum }) => [maximum, ...table.map((cells) => cells[index])]);
  const [decimalSign = "."] = numbers.flatMap((text = "") => /(?<=^[\d\s.,]+)[.,](?=\d+$)/.exec(text) ?? []);
  const site = layout === "canvas" ? "canvas" : "moodle";
  return { file, sheet, layout, site, roster: new Roster(withHandles(listed)), columns, decimalSign };
}

function layoutOf(header: readonly string[]): Gradebook["layout"] | undefined {
  const has = (heading: RegExp): boolean => header.some((title) => heading.test(title));
  if (has(/^id$/i) && has(/^section$/i)) return "canvas";
  if (has(/^identifier$/i) && has(/^grade$/i)) return "worksheet";
  return has(/^first name$/i) && has(IDS) ? "export" : undefined;
}

/** A handle is the first id that nobody else has and that is safe to paste into a shell, or else the line's number. */
function withHandles(listed: readonly Omit<ListedLearner, "handle">[]): ListedLearner[] {
  const idsOf = ({ siteId, ids }: Omit<ListedLearner, "handle">): readonly string[] =>
    siteId ? [siteId] : ids;
  const holders = groupBy(listed, (learner) => idsOf(learner).map(plainId));
  const isHandle = (id: string): boolean =>
    /^\w[\w.@+-]*$/.test(id) && holders.get(plainId(id))?.length === 1;
  return listed.map((learner) => ({
    ...learner,
    handle: idsOf(learner).find(isHandle) ?? `line-${learner.line + 1}`,
  }));
}

export function plainCell(cell = ""): string {
  return cell.normalize("NFKC").trim();
}

/** The last point or comma is the decimal one, as Canvas itself takes it. */
export function numberIn(text: string): number | undefined {
  const number = Number(text.replace(/\s|[.,](?=.*[.,])/g, "").replace(",", "."));
  return /\d/.test(text) && Number.isFinite(number) ? number : undefined;
}

/** The column that an instructor means by a heading, or by an assignment's title. Part of a title would be a guess. */
export function columnCalled({ columns }: Gradebook, title: string): Column | undefined {
  const plain = (text: string): string => plainCell(text).replace(/\s+/g, " ").toLowerCase();
  const found = columns.filter((column) =>
    [column.title, column.title.replace(/ \([^()]*\)$/, ""), column.assignment]
      .map(plain)
      .includes(plain(title)),
  );
  return found.length === 1 ? found[0] : undefined;
}

/** The column that is surely meant for the pack, if one is. */
export function columnFor(book: Gradebook, packTitle: string): Column | undefined {
  if (book.columns.length === 0)
    throw new InputError({
      file: book.file,
      message: `has no column for a score. Make the assignment on the course site, and export the gradebook again${book.layout === "export" ? ', with the display type "Real"' : ""}.`,
    });
  return book.layout === "worksheet" ? book.columns[0] : columnCalled(book, packTitle);
}
