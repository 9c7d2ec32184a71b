import type { ReactNode } from "react";
import { messageOf } from "../../common/problem";
import type { Trouble } from "../../progress/site-storage";
import { Store } from "../../common/store";
import { carryingOverFailed } from "../storage/carrying-over";
import { databaseFailed } from "../storage/database";
import { useStore } from "../components/hooks";
import { update } from "../offline/updates";
import { storage } from "../services/progress";

const TROUBLES: Readonly<Record<Trouble, string>> = {
  blocked: "This browser blocks storage, so your work lasts only until you close the tab.",
  full: "The browser's storage is full, so your latest work is not saved yet. Make a backup, then delete what you do not need from History or the playground.",
  damaged:
    "Some saved progress could not be read. It has been set aside, not erased, and backups include it. The rest is intact.",
};

const announcement = new Store<string | undefined>(undefined);

/** Why a course site is not getting the score. It has a place of its own, so that no announcement hides it. */
export const courseSiteNotice = new Store<string | undefined>(undefined);

/** Shows a line at the top of the page until it is dismissed. */
export function announce(text: string): void {
  announcement.set(text);
}

export function announceFailure(error: unknown): void {
  announce(`That did not work: ${messageOf(error)}`);
}

export function Notices(): ReactNode {
  const trouble = useStore(storage.trouble);
  const isUnstored = useStore(databaseFailed);
  const isUncarried = useStore(carryingOverFailed);
  const unreported = useStore(courseSiteNotice);
  const said = useStore(announcement);
  const acceptUpdate = useStore(update);
  return (
    <div className="notices">
      {trouble && <Notice text={TROUBLES[trouble]} onDismiss={() => storage.dismissTrouble()} />}
      {isUnstored && (
        <Notice
          text="The browser's storage is full or blocked, so this pack is not saved yet. Covary keeps trying."
          onDismiss={() => databaseFailed.set(false)}
        />
      )}
      {isUncarried && (
        <Notice text="Some earlier work could not be loaded. It is still stored: reload to try again." />
      )}
      {unreported && <Notice text={unreported} onDismiss={() => courseSiteNotice.set(undefined)} />}
      {said && <Notice text={said} onDismiss={() => announcement.set(undefined)} />}
      {acceptUpdate && (
        <Notice text="A new version of this site is ready." onDismiss={() => update.set(undefined)}>
          <button className="link" onClick={acceptUpdate}>
            Reload to update
          </button>
        </Notice>
      )}
    </div>
  );
}

export function Notice({
  text,
  onDismiss,
  children,
}: {
  readonly text: string;
  readonly onDismiss?: () => void;
  readonly children?: ReactNode;
}): ReactNode {
  return (
    <div className="notice" role="alert">
      <p>{text}</p>
      {children}
      {onDismiss && (
        <button className="link" onClick={onDismiss}>
          Dismiss
        </button>
      )}
    </div>
  );
}
