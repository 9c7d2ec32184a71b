import type { KeyboardEvent, ReactNode } from "react";

export interface Tab<Id extends string> {
  readonly id: Id;
  readonly content: ReactNode;
}

interface Props<Id extends string> {
  readonly label: string;
  /** The id of the element that shows the chosen tab. */
  readonly panel: string;
  readonly tabs: readonly Tab<Id>[];
  readonly chosen: Id;
  readonly onChoose: (id: Id) => void;
}

export function Tabs<Id extends string>({ label, panel, tabs, chosen, onChoose }: Props<Id>): ReactNode {
  // The keyboard needs a way in, even if the chosen tab has gone.
  const at = Math.max(
    0,
    tabs.findIndex(({ id }) => id === chosen),
  );
  const move = (event: KeyboardEvent<HTMLElement>): void => {
    const steps: Partial<Record<string, number>> = {
      ArrowLeft: at - 1,
      ArrowRight: at + 1,
      Home: 0,
      End: -1,
    };
    const step = steps[event.key];
    const tab = step === undefined ? undefined : tabs.at(step % tabs.length);
    if (!tab) return;
    event.preventDefault();
    onChoose(tab.id);
    event.currentTarget.querySelectorAll("button")[tabs.indexOf(tab)]?.focus();
  };
  return (
    <div className="tabs" role="tablist" aria-label={label} onKeyDown={move}>
      {tabs.map(({ id, content }, index) => (
        <button
          key={id}
          role="tab"
          aria-selected={id === chosen}
          aria-controls={panel}
          tabIndex={index === at ? 0 : -1}
          onClick={() => onChoose(id)}
        >
          {content}
        </button>
      ))}
    </div>
  );
}
