import { useState, type ReactNode } from "react";
import { freeId, idFrom } from "../../pack/ids";
import { withPuzzleAdded, withPuzzleRemoved, withPuzzleRenamed } from "../../pack/manifest-edit";
import { isConceptPath } from "../../pack/concepts";
import { MANIFEST } from "../../pack/paths";
import { isMoreChecksFile } from "../../pack/read-puzzle";
import { MORE_CHECKS_START, WRONG_ANSWER_PROMPT } from "../../pack/template";
import type { OfferedPack } from "../packs/offered-packs";
import { Ask, Confirm } from "../components/Dialog";
import { Icon } from "../components/Icon";
import { announceFailure } from "../shell/Notices";
import { AddPuzzle } from "./AddPuzzle";
import { changeFiles, packDrafts, type Texts } from "../storage/pack-drafts";
import { filesOf, puzzleIds } from "../packs/draft-outline";

interface Props {
  readonly draftKey: string;
  readonly texts: Texts;
  readonly ids: readonly string[];
  readonly path: string;
  readonly packs: readonly OfferedPack[];
  readonly onChoose: (path: string) => void;
}

type Asking = "puzzle" | "solution" | "wrong" | "rename" | "remove-puzzle" | "remove-file";

export function Sidebar({ draftKey, texts, ids, path, packs, onChoose }: Props): ReactNode {
  const [question, setQuestion] = useState<{ readonly kind: Asking; readonly about: string }>();
  // Another tab can take the open file away. A question about that file must not pass to the one shown in its place.
  if (question && question.about !== path) setQuestion(undefined);
  const asking = question?.kind;
  const setAsking = (kind: Asking): void => setQuestion({ kind, about: path });
  const [id = "", name] = path.split("/");
  const names = filesOf(texts, id);
  // A puzzle to copy may take a while to download, and the author can type on meanwhile.
  const currentTexts = (): Texts => packDrafts.get()?.get(draftKey) ?? texts;
  const manifest = (): string => currentTexts().get(MANIFEST) ?? "";
  const close = (): void => setQuestion(undefined);

  /** Editing the manifest throws while it is unreadable, and then nothing is changed. */
  const change = (files: () => [string, string | undefined][], next: string): void => {
    try {
      changeFiles(draftKey, files());
      onChoose(next);
    } catch (error) {
      announceFailure(error);
    }
  };
  const addFile = (file: string, text: string): void =>
    change(() => [[`${id}/${file}`, text]], `${id}/${file}`);
  const addAnswer = (kind: "solution" | "wrong", label: string): void => {
    const stem = freeId(
      `${kind}.${idFrom(label, "other")}`,
      names.map((each) => each.replace(/\.ts$/i, "")),
    );
    addFile(
      `${stem}.ts`,
      (kind === "wrong" ? WRONG_ANSWER_PROMPT : "") + (texts.get(`${id}/puzzle.ts`) ?? ""),
    );
  };
  const addPuzzle = (wanted: string, files: Texts): void => {
    const added = freeId(wanted, puzzleIds(currentTexts()));
    const placed = [...files].map(([file, text]): [string, string] => [
      added + file.slice(wanted.length),
      text,
    ]);
    change(() => [...placed, [MANIFEST, withPuzzleAdded(manifest(), added)]], `${added}/puzzle.md`);
  };
  const removal = (): [string, undefined][] => names.map((each) => [`${id}/${each}`, undefined]);
  const rename = (wanted: string): void => {
    const to = freeId(
      idFrom(wanted, id),
      ids.filter((each) => each !== id),
    );
    const moved = names.map((each): [string, string | undefined] => [
      `${to}/${each}`,
      texts.get(`${id}/${each}`),
    ]);
    if (to !== id)
      change(
        () => [...removal(), ...moved, [MANIFEST, withPuzzleRenamed(manifest(), id, to)]],
        `${to}/${name}`,
      );
  };
  const entry = (target: string, label: string, isCurrent = target === path): ReactNode => (
    <button className="entry" aria-current={isCurrent || undefined} onClick={() => onChoose(target)}>
      {label}
    </button>
  );
  const action = (label: string, run: () => void, isAdding = true): ReactNode => (
    <button className="entry action" onClick={run}>
      {isAdding && <Icon name="plus" />} {label}
    </button>
  );

  return (
    <nav className="pack-editor-files" aria-label="Files">
      {entry(MANIFEST, MANIFEST)}
      <h2>Puzzles</h2>
      {ids.map((each) =>
        each === id ? (
          <div key={each} className="pack-editor-folder" role="group" aria-label={each}>
            <strong>{each}</strong>
            {names.map((file) => (
              <div key={file}>{entry(`${id}/${file}`, file)}</div>
            ))}
            {action("Add solution", () => setAsking("solution"))}
            {action("Add wrong answer", () => setAsking("wrong"))}
            {!names.some(isMoreChecksFile) &&
              action("Add more checks", () => addFile("more-checks.ts", MORE_CHECKS_START))}
            {!names.includes("library.ts") &&
              action("Add library", () =>
                addFile(
                  "library.ts",
                  '// Read-only code. The other files import it from "./library".\nexport {};\n',
                ),
              )}
            {/^(solution|wrong|library|more-checks)/i.test(name ?? "") &&
              action("Remove this file", () => setAsking("remove-file"), false)}
            {action("Rename puzzle", () => setAsking("rename"), false)}
            {action("Remove puzzle", () => setAsking("remove-puzzle"), false)}
          </div>
        ) : (
          <div key={each}>{entry(`${each}/${filesOf(texts, each)[0]}`, each)}</div>
        ),
      )}
      {action("Add puzzle", () => setAsking("puzzle"))}
      {[...texts.keys()].some(isConceptPath) && <h2>Concepts</h2>}
      {[...texts.keys()].filter(isConceptPath).map((each) => (
        <div key={each}>{entry(each, each.split("/")[1] ?? each)}</div>
      ))}

      {asking === "puzzle" && (
        <AddPuzzle texts={texts} ids={ids} packs={packs} onClose={close} onAdd={addPuzzle} />
      )}
      {(asking === "solution" || asking === "wrong") && (
        <Ask
          title={asking === "wrong" ? "Add a wrong answer" : "Add a solution"}
          label="A short name"
          action="Add"
          onClose={close}
          onAnswer={(label) => addAnswer(asking, label)}
        />
      )}
      {asking === "rename" && (
        <Ask
          title="Rename the puzzle"
          label="Id"
          initial={id}
          action="Rename"
          onClose={close}
          onAnswer={rename}
        >
          <p>Links and learners' progress follow the id, so settle it before you hand the pack out.</p>
        </Ask>
      )}
      {asking === "remove-file" && (
        <Confirm
          title={`Remove ${name}?`}
          action="Remove"
          onClose={close}
          onConfirm={() => change(() => [[path, undefined]], `${id}/${names[0]}`)}
        >
          This cannot be undone.
        </Confirm>
      )}
      {asking === "remove-puzzle" && (
        <Confirm
          title={`Remove ${id}?`}
          action="Remove"
          onClose={close}
          onConfirm={() =>
            change(() => [...removal(), [MANIFEST, withPuzzleRemoved(manifest(), id)]], MANIFEST)
          }
        >
          All of its files go, and this cannot be undone.
        </Confirm>
      )}
    </nav>
  );
}
