import MarkdownIt from "markdown-it";
import type { Prose } from "./pack";
import { collecting, InputError, type Problem } from "./problem";
import { FRONT_MATTER_KEYS, frontMatterSchema, type FrontMatter } from "./schema";
import { parseSettings, validate } from "./settings";
import { lineAt } from "./text";

type Section = keyof Prose;

const HEADINGS: ReadonlyMap<string, Section> = new Map([
  ["hints", "hints"],
  ["hint", "hints"],
  ["explanation", "explanation"],
  ["coming from java", "java"],
]);

// Only the block structure is needed: where headings and list items start and end.
const blocks = new MarkdownIt();
blocks.core.ruler.enableOnly(["normalize", "block"]);

/** Reads a `puzzle.md`: its front matter, and its Markdown cut into sections. */
export function readPuzzleText(file: string, text: string): { frontMatter: FrontMatter; prose: Prose } {
  const match = /^(\s*---[ \t]*\n)([^]*?)^---[ \t]*$/my.exec(text);
  if (!match) {
    const message =
      "must start with front matter: title, difficulty, concepts and errors between two `---` lines.";
    throw new InputError({ file, line: 1, message });
  }
  const [whole, opening = "", yaml = ""] = match;
  const problems: Problem[] = [];
  const frontMatter = collecting(problems, () =>
    validate(
      parseSettings(file, yaml, FRONT_MATTER_KEYS, lineAt(text, opening.length) - 1),
      frontMatterSchema,
    ),
  );
  const prose = collecting(problems, () =>
    readProse(file, text.slice(whole.length), lineAt(text, whole.length)),
  );
  if (!frontMatter || !prose) throw new InputError(...problems);
  return { frontMatter, prose };
}

function readProse(file: string, written: string, firstLine: number): Prose {
  // Text copied from a web page can have a no-break space where a heading or list item needs a real one.
  const body = written.replace(/^(#+|\d+[.)]|[-*+])\u00a0/gm, "$1 ");
  const lines = body.split("\n");
  const tokens = blocks.parse(body, {});
  const found = new Map<Section, { line: number; text: string }>();
  let open: { section: Section; start: number } = { section: "story", start: 0 };
  const close = (end: number): void => {
    found.set(open.section, { line: firstLine + open.start, text: lines.slice(open.start, end).join("\n") });
  };

  tokens.forEach(({ type, level, map }, index) => {
    if (type !== "heading_open" || level > 0 || !map) return;
    const heading = tokens[index + 1]?.content ?? "";
    const section = HEADINGS.get(heading.toLowerCase().replace(/\s+/g, " ").replace(/ ?:$/, ""));
    if (!section) return;
    close(map[0]);
    if (found.has(section)) {
      throw new InputError({
        file,
        line: firstLine + map[0],
        message: `has a second "${heading}" section. Merge the two.`,
      });
    }
    open = { section, start: map[1] };
  });
  close(lines.length);

  const textOf = (section: Section): string =>
    found
      .get(section)
      ?.text.replace(/^\s*\n/, "")
      .trimEnd() ?? "";
  return {
    story: textOf("story"),
    hints: readHints(file, found.get("hints") ?? { line: 0, text: "" }),
    explanation: textOf("explanation"),
    java: textOf("java"),
  };
}

/** Each list item is a hint; a paragraph or code block that follows an item unindented stays with it. */
function readHints(file: string, { line, text }: { line: number; text: string }): string[] {
  const lines = text.split("\n");
  const starts = blocks
    .parse(text, {})
    .flatMap(({ type, level, map }) => (type === "list_item_open" && level === 1 && map ? [map[0]] : []));
  const stray = lines.slice(0, starts[0]).findIndex((content) => content.trim() !== "");
  if (stray >= 0) {
    const message = 'has text under "Hints" that is not in a list. Start each hint with "1." or "-".';
    throw new InputError({ file, line: line + stray, message });
  }
  return starts.map((start, index) => {
    const item = lines.slice(start, starts[index + 1]).join("\n");
    const marker = /^\s*(?:[-*+]|\d+[.)])[ \t]*/.exec(item)?.[0] ?? "";
    return item
      .slice(marker.length)
      .replace(new RegExp(`\\n {1,${marker.length}}`, "g"), "\n")
      .trim();
  });
}
