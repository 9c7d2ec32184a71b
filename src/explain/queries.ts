import ts from "typescript";
import { excerpt } from "../common/excerpt";
import { nodeAt, placeOf } from "../compiler/syntax";
import type { TypeQuery } from "./shapes";
import type { EditedCompilation } from "../compiler/compilation";

const MAX_QUERIES = 40;

/** Answers each `// ^?` comment with the type of the name above its caret. */
export function answerQueries({ service, files }: EditedCompilation): TypeQuery[] {
  return files.flatMap((file) =>
    [...file.text.matchAll(/^[ \t]*\/\/[ \t]*\^\?/gm)]
      .slice(0, MAX_QUERIES)
      .flatMap(({ 0: comment, index }) => {
        const end = index + comment.length;
        const { line, character } = file.getLineAndCharacterOfPosition(end - "^?".length);
        const isInsideString =
          ts.isTemplateLiteralToken(nodeAt(file, end - 1)) && nodeAt(file, end - 1).getStart() < end;
        const above = (file.getLineStarts()[line - 1] ?? Infinity) + character;
        const info =
          above < index && !isInsideString ? service.getQuickInfoAtPosition(file.fileName, above) : undefined;
        return info
          ? {
              place: placeOf(file, index, end),
              offset: above,
              text: excerpt(ts.displayPartsToString(info.displayParts), 300),
            }
          : [];
      }),
  );
}
