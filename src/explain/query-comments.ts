import ts from "typescript";
import { nodeAt, placeOf } from "../compiler/syntax";
import type { TypeQuery } from "./shapes";

/** How many are answered, since a step-by-step answer takes a new checker. */
export const MAX_QUERIES = 40;

/** Each `// ^?` comment in a file, with the offset of what is above its caret. */
export function queriesIn(file: ts.SourceFile): Omit<TypeQuery, "text">[] {
  return [...file.text.matchAll(/^[ \t]*\/\/[ \t]*\^\?/gm)].flatMap(({ 0: comment, index }) => {
    const end = index + comment.length;
    const { line, character } = file.getLineAndCharacterOfPosition(end - "^?".length);
    const around = nodeAt(file, end - 1);
    const isInsideString = ts.isTemplateLiteralToken(around) && around.getStart() < end;
    const offset = (file.getLineStarts()[line - 1] ?? Infinity) + character;
    return offset < index && !isInsideString ? { place: placeOf(file, index, end), offset } : [];
  });
}
