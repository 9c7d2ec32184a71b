import type { ReactNode } from "react";

const PATHS = {
  check: "m3.5 8.5 3 3 6-7",
  cross: "m4.5 4.5 7 7m0-7-7 7",
  plus: "M4 8h8M8 4v8",
  link: "M6.5 9.5l3-3M7 4.5l1-1a3.1 3.1 0 0 1 4.5 4.5l-1 1M9 11.5l-1 1A3.1 3.1 0 0 1 3.5 8l1-1",
  dash: "M4.5 8h7",
  dot: "M8 7.2a.8.8 0 1 0 0 1.6.8.8 0 0 0 0-1.6Z",
  alert: "M8 4v4.5m0 3v.01",
  clock: "M8 4.5V8l2.5 1.5",
  left: "M10 3.5 5.5 8l4.5 4.5",
  right: "M6 3.5 10.5 8 6 12.5",
  arrow: "M3 8h10M9 4l4 4-4 4",
  lock: "M4 7.5h8V13H4zM5.5 7.5v-2a2.5 2.5 0 0 1 5 0v2",
  reset: "M3 3v3.2h3.2M3.3 6.2A5 5 0 1 1 3.2 9.5",
  bulb: "M6.3 13.5h3.4M6 11c0-1.5-2-2.2-2-4.8a4 4 0 0 1 8 0c0 2.6-2 3.3-2 4.8Z",
  moon: "M13 9.5A5.5 5.5 0 0 1 6.5 3 5.5 5.5 0 1 0 13 9.5Z",
  sun: "M8 5.5a2.5 2.5 0 1 0 0 5 2.5 2.5 0 0 0 0-5ZM8 1.5v1m0 11v1M1.5 8h1m11 0h1M3.4 3.4l.7.7m7.8 7.8.7.7m0-9.2-.7.7m-7.8 7.8-.7.7",
} as const;

export type IconName = keyof typeof PATHS;

/** Decoration only: whatever an icon means is also said in words beside it. */
export function Icon({ name }: { readonly name: IconName }): ReactNode {
  return (
    <svg className="icon" viewBox="0 0 16 16" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}

export type Tone = "good" | "bad" | "warn" | "idle";

/** A round icon for a state, with the state's name for screen readers. */
export function StateMark({
  icon,
  tone,
  label,
}: {
  readonly icon?: IconName;
  readonly tone: Tone;
  readonly label: string;
}): ReactNode {
  return (
    <span className="state-mark" data-tone={tone}>
      {icon && <Icon name={icon} />}
      <span className="sr-only">{label}: </span>
    </span>
  );
}
