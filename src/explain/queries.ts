import ts from "typescript";
import { excerpt } from "../common/excerpt";
import type { EditedCompilation } from "../compiler/compilation";
import { MAX_QUERIES, queriesIn } from "./query-comments";
import type { TypeQuery } from "./shapes";

/** Answers each `// ^?` comment with the type of the name above its caret. */
export function answerQueries({ service, files }: EditedCompilation): TypeQuery[] {
  return files.flatMap((file) => {
    const comments = queriesIn(file);
    const answers: TypeQuery[] = [];
    for (const [at, { place, offset }] of comments.entries()) {
      if (offset === undefined) continue;
      const info = service.getQuickInfoAtPosition(file.fileName, offset);
      if (!info) continue;
      const answer = { place, offset, text: excerpt(ts.displayPartsToString(info.displayParts), 300) };
      const unanswered = comments.length - at - 1;
      if (answers.length === MAX_QUERIES - 1 && unanswered > 0)
        return [...answers, { ...answer, unanswered }];
      answers.push(answer);
    }
    return answers;
  });
}
