import { useEffect, useEffectEvent, useState, type ReactNode } from "react";
import type { PublishedPuzzle } from "../../publish/site-format";
import { messageOf } from "../../common/problem";
import { idOf } from "../../progress/progress";
import { decodeAttempt } from "../../progress/share";
import { Notice } from "../shell/Notices";
import { useScratchDraft, type Draft } from "../workbench/draft";
import { Workbench } from "../workbench/Workbench";

interface Props {
  readonly puzzle: PublishedPuzzle;
  readonly token: string;
  /** The reader's own work, and the address that shows it. */
  readonly own: Draft;
  readonly ownHref: string;
}

function opened(token: string): { text: string } | { failure: string } {
  try {
    return { text: decodeAttempt(token) };
  } catch (error) {
    return { failure: messageOf(error) };
  }
}

/** Someone else's attempt, apart from the reader's own draft. */
export default function SharedAttempt({ puzzle, token, own, ownHref }: Props): ReactNode {
  const [link] = useState(() => opened(token));
  const shared = "text" in link ? link.text : undefined;
  const draft = useScratchDraft(shared);

  // What the reader typed here goes into their own history when they leave, or look away.
  const keepChanges = useEffectEvent(() => {
    const texts = [
      draft.record.draft,
      ...draft.progress.notebook.history(idOf(draft.at)).map(({ text }) => text),
    ];
    const changed = texts.flatMap((text) =>
      text === undefined || text === shared ? [] : { text, at: Date.now(), why: "shared-edit" },
    );
    if (changed.length > 0) own.progress.notebook.keep(idOf(own.at), ...changed.reverse());
  });
  useEffect(() => {
    const keep = (): void => keepChanges();
    document.addEventListener("visibilitychange", keep);
    addEventListener("pagehide", keep);
    return () => {
      document.removeEventListener("visibilitychange", keep);
      removeEventListener("pagehide", keep);
      keep();
    };
  }, []);

  const adopt = (): void => {
    const text = draft.record.draft;
    own.progress.write(own.at, text === puzzle.starter ? undefined : text, "shared");
    location.assign(ownHref);
  };
  const back = <a href={ownHref}>Go to my draft</a>;
  if ("failure" in link)
    return <Notice text={`This shared attempt cannot be opened. ${link.failure}`}>{back}</Notice>;
  return (
    <>
      <Notice text="This is a shared attempt. Your own draft is untouched, and changes here go into its History.">
        {back}
        <button className="link" onClick={adopt}>
          Make this my draft
        </button>
      </Notice>
      <Workbench puzzle={puzzle} draft={draft} />
    </>
  );
}
