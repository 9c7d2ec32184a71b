/** A note on a wrong answer may link to a puzzle or a concept as a story does: `[text](#/pack/puzzle)`. */

export interface NotePart {
  readonly text: string;
  readonly href?: string;
}

// Code is matched too, so that nothing between backticks is taken for a link.
const CODE_OR_LINK = /(`+)[^]*?\1|\[((?:`[^`]*`|[^`[\]])+)\]\((#\/[^\s()]*)\)/g;

export function splitAtLinks(note: string): NotePart[] {
  const parts: NotePart[] = [];
  let end = 0;
  for (const { 0: whole, 2: text, 3: href, index } of note.matchAll(CODE_OR_LINK)) {
    if (text === undefined) continue;
    parts.push({ text: note.slice(end, index) }, { text, href });
    end = index + whole.length;
  }
  return [...parts, { text: note.slice(end) }];
}

/** For a terminal, where nothing can be clicked. */
export function noteAsText(note: string): string {
  return splitAtLinks(note)
    .map(({ text, href }) => (href ? `${text} (on the site, at ${href})` : text))
    .join("");
}
