import { useMemo, type ReactNode } from "react";
import { CodeEditor } from "../../editor/CodeEditor";
import type { PuzzleCode } from "../../pack/pack";
import { isMoreChecksFile } from "../../pack/puzzle-files";
import { useStore } from "../components/hooks";
import { client } from "../services/client";
import { Inline } from "../components/Text";
import { useVerdict } from "../workbench/use-verdict";
import { isDark } from "../shell/theme";
import type { Texts } from "../storage/pack-drafts";
import { editedAs } from "./edited-as";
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
  [/^library\./i, "Code that learners can read but not change, in each puzzle that imports `../library`."],
  [
    /^concepts\/(?!puzzle)/i,
    "A concept's page. `covary verify` checks the types and errors that its examples state.",
  ],
  [/\.md$/i, "The story, then `## Hints` and `## Explanation`. `errors` is filled in for you."],
  [/\/puzzle\.tsx?$/i, "The broken code that learners start from."],
  [
    /\/checks\.tsx?$/i,
    "What a fix must achieve. Errors are underlined here only if they remain with the first solution.",
  ],
  [
    /\/more-checks\.tsx?$/i,
    "Judged once `checks.ts` passes. A learner sees only the check that fails, so name each after a sentence of the story.",
  ],
  [/\/library\.tsx?$/i, "Code that learners can read but not change."],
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
          {/\.tsx?$/i.test(path) ? (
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
  const [, name = ""] = path.split("/");
  const { file, attempt, puzzle } = editedAs(texts, path);
  // As text, so that the puzzle stays the same object until something in it changes.
  const code = useParsed(JSON.stringify(puzzle));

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
