import ts from "typescript";
import { excerpt } from "../common/excerpt";
import { nodeAt, placeOf } from "../compiler/syntax";
import type { TypeQuery } from "./shapes";
import type { EditedCompilation } from "../compiler/compilation";

const MAX_QUERIES = 40;

/** Answers each `// ^?` comment with the type of the name above its caret. */
export function answerQueries({ service, files }: EditedCompilation): TypeQuery[] {
  return files.flatMap((file) => {
    const comments = [...file.text.matchAll(/^[ \t]*\/\/[ \t]*\^\?/gm)];
    const answers: TypeQuery[] = [];
    for (const [at, comment] of comments.entries()) {
      const answer = answerTo(comment, file, service);
      if (!answer) continue;
      const unanswered = comments.length - at - 1;
      if (answers.length === MAX_QUERIES - 1 && unanswered > 0)
        return [...answers, { ...answer, unanswered }];
      answers.push(answer);
    }
    return answers;
  });
}

function answerTo(
  { 0: comment, index }: RegExpExecArray,
  file: ts.SourceFile,
  service: ts.LanguageService,
): TypeQuery | undefined {
  const end = index + comment.length;
  const { line, character } = file.getLineAndCharacterOfPosition(end - "^?".length);
  const isInsideString =
    ts.isTemplateLiteralToken(nodeAt(file, end - 1)) && nodeAt(file, end - 1).getStart() < end;
  const above = (file.getLineStarts()[line - 1] ?? Infinity) + character;
  const info =
    above < index && !isInsideString ? service.getQuickInfoAtPosition(file.fileName, above) : undefined;
  return (
    info && {
      place: placeOf(file, index, end),
      offset: above,
      text: excerpt(ts.displayPartsToString(info.displayParts), 300),
    }
  );
}
