import ts from "typescript";
import type { Place } from "../compiler/shapes";
import { nodeAt, placeOf } from "../compiler/syntax";

/** How many are answered, since a step-by-step answer takes a new checker. */
export const MAX_QUERIES = 40;

/** Each `// ^?` comment in a file, with the offset of what is above its caret, if the line above reaches that far. */
export function queriesIn(file: ts.SourceFile): { place: Place; offset?: number }[] {
  return [...file.text.matchAll(/^[ \t]*\/\/[ \t]*\^\?/gm)].flatMap(({ 0: comment, index }) => {
    const end = index + comment.length;
    const { line, character } = file.getLineAndCharacterOfPosition(end - "^?".length);
    const around = nodeAt(file, end - 1);
    const isInsideString = ts.isTemplateLiteralToken(around) && around.getStart() < end;
    const offset = (file.getLineStarts()[line - 1] ?? Infinity) + character;
    return isInsideString
      ? []
      : { place: placeOf(file, index, end), offset: offset < index ? offset : undefined };
  });
}
