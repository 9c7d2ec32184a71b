import { useMemo, type ReactNode } from "react";
import { CodeEditor } from "../../editor/CodeEditor";
import type { FileName } from "../../judge/verdict";
import type { PuzzleCode } from "../../pack/pack";
import { isMoreChecksFile } from "../../pack/read-puzzle";
import { useStore } from "../components/hooks";
import { client } from "../services/client";
import { Inline } from "../components/Text";
import { useVerdict } from "../workbench/use-verdict";
import { isDark } from "../shell/theme";
import type { Texts } from "../storage/pack-drafts";
import { puzzleIn } from "../packs/draft-outline";
import { TextEditor } from "./TextEditor";

interface Props {
  readonly draftKey: string;
  readonly texts: Texts;
  readonly path: string;
  readonly onChange: (text: string) => void;
}

const GUIDES: readonly (readonly [RegExp, string])[] = [
  [
    /^pack\.yaml$/,
    "The pack's title, and the order of its chapters and puzzles. Keep `id` the same across updates.",
  ],
  [/^concepts\/(?!puzzle)/i, "A concept's page. `covary verify` proves what its examples claim."],
  [/\.md$/i, "The story, then `## Hints` and `## Explanation`. `errors` is filled in for you."],
  [/\/puzzle\.ts$/i, "The broken code that learners start from."],
  [/\/checks\.ts$/i, "What a fix must achieve. The squiggles here are those left with the first solution."],
  [
    /\/more-checks\.ts$/i,
    "Judged once `checks.ts` passes. A learner sees only the check that fails, so name each after a sentence of the story.",
  ],
  [/\/library\.ts$/i, "Code that learners can read but not change."],
  [/\/solution/i, "A replacement for `puzzle.ts` that must be accepted."],
  [/\/wrong/i, "A replacement that must be rejected. Learners who try it see its first comment."],
];

export function FileEditor({ draftKey, texts, path, onChange }: Props): ReactNode {
  return (
    <section className="code-pane" aria-label="Editor">
      <div className="pack-editor-guide">
        <h2>{path}</h2>
        <p>
          <Inline text={GUIDES.find(([pattern]) => pattern.test(path))?.[1] ?? ""} />
        </p>
      </div>
      <div className="code-panel">
        <div className="code-panel-editor">
          {/\.ts$/i.test(path) ? (
            <SourceEditor draftKey={draftKey} texts={texts} path={path} onChange={onChange} />
          ) : (
            <TextEditor
              label={path}
              historyKey={`${draftKey}/${path}`}
              text={texts.get(path) ?? ""}
              onChange={onChange}
            />
          )}
        </div>
      </div>
    </section>
  );
}

function SourceEditor({ draftKey, texts, path, onChange }: Props): ReactNode {
  const [id = "", name = ""] = path.split("/");
  const text = texts.get(path) ?? "";
  // `more-checks.ts` stands in for `checks.ts`, so that all of its errors show at once.
  const role = isMoreChecksFile(name) ? "checks.ts" : name.toLowerCase();
  const file =
    (["checks.ts", "library.ts"] satisfies FileName[]).find((each) => each === role) ?? "puzzle.ts";

  // Code can be edited, and checked with the default options, while `puzzle.md` is still unreadable.
  const puzzle = puzzleIn(texts, id);
  const checks = file === "checks.ts" ? text : (puzzle?.checks ?? texts.get(`${id}/checks.ts`) ?? "");
  const library = file === "library.ts" ? text : (puzzle?.library ?? texts.get(`${id}/library.ts`));
  const attempt =
    file === "puzzle.ts" ? text : (puzzle?.solutions[0]?.code ?? texts.get(`${id}/puzzle.ts`) ?? "");
  // Each edit of the checks makes a new puzzle, whose starter is judged first. As the attempt, it costs nothing more.
  const starter = file === "puzzle.ts" ? (/^puzzle/i.test(name) ? "" : (puzzle?.starter ?? "")) : attempt;
  // As text, so that the puzzle stays the same object until something in it changes.
  const written = JSON.stringify({
    allow: puzzle?.allow ?? [],
    compilerOptions: puzzle?.compilerOptions ?? {},
    starter,
    checks,
    library,
  });
  const code = useParsed(written);

  const { current } = useVerdict(code, undefined, attempt);
  return (
    <CodeEditor
      code={code}
      client={client}
      file={file}
      fileLabel={isMoreChecksFile(name) ? name : undefined}
      editable={file}
      historyKey={`${draftKey}/${path}`}
      text={attempt}
      onChange={onChange}
      findings={current}
      isDark={useStore(isDark)}
    />
  );
}

function useParsed(json: string): PuzzleCode {
  return useMemo(() => JSON.parse(json) as PuzzleCode, [json]);
}
