/**
 * Returns to where a page was left. The browser would do so before React has drawn that page, and by a count of
 * pixels, which means little in a list whose rows get their real height only as they come into view.
 */
import { recall, remember } from "./history-entry";

interface Position {
  readonly y: number;
  /** The first element in view that has a `data-landmark`, and its distance from the top of the window. */
  readonly landmark?: { readonly name: string; readonly top: number };
}

const SETTLE_MS = 200;
const TAKING_OVER = ["pointerdown", "wheel", "keydown", "input", "popstate"];

let leftAt = recall<Position>("position");
let pending: ReturnType<typeof setTimeout> | undefined;

/** Set while a landmark is held in its place. */
let letGo: (() => void) | undefined;

function landmarks(): HTMLElement[] {
  return [...document.querySelectorAll<HTMLElement>("[data-landmark]")];
}

function currentPosition(): Position {
  const first = landmarks().find((each) => each.getBoundingClientRect().bottom > 0);
  const name = first?.dataset.landmark;
  const top = first?.getBoundingClientRect().top ?? Infinity;
  return { y: scrollY, landmark: name && scrollY > 0 && top < innerHeight ? { name, top } : undefined };
}

function notePosition(): void {
  remember("position", currentPosition());
}

history.scrollRestoration = "manual";
addEventListener("scroll", () => {
  clearTimeout(pending);
  pending = setTimeout(() => letGo ?? notePosition(), SETTLE_MS);
});
addEventListener("click", ({ target }) => {
  if (target instanceof Element && target.closest("a")) notePosition();
});
// This comes before `hashchange`, when the entry is already the new one and the page is still the old.
addEventListener("popstate", () => clearTimeout(pending));
addEventListener("hashchange", () => {
  leftAt = recall<Position>("position");
});

/** Goes to where this history entry was left, or to the top of a new one. */
export function restorePosition(): void {
  const { y = 0, landmark } = leftAt ?? {};
  const element = landmark && landmarks().find(({ dataset }) => dataset.landmark === landmark.name);
  letGo?.();
  if (element) hold(element, landmark.top);
  else scrollTo(0, y);
}

/** Rows get their real heights as they are drawn, and again when the fonts come, so this lasts until the reader acts. */
function hold(element: HTMLElement, top: number): void {
  const root = document.documentElement;
  let aligned = { y: 0, height: 0 };
  const align = (): void => {
    if (!element.isConnected) return letGo?.();
    scrollBy(0, element.getBoundingClientRect().top - top);
    aligned = { y: scrollY, height: root.scrollHeight };
  };
  const layout = new ResizeObserver(align);
  const listening = new AbortController();
  const { signal } = listening;
  letGo = () => {
    letGo = undefined;
    layout.disconnect();
    listening.abort();
    root.style.overflowAnchor = "";
  };

  // With the browser's own anchoring off, a scroll that no change of height explains is the reader's.
  root.style.overflowAnchor = "none";
  const isReaders = (): boolean => scrollY !== aligned.y && root.scrollHeight === aligned.height;
  addEventListener("scroll", () => isReaders() && letGo?.(), { signal });
  for (const type of TAKING_OVER) addEventListener(type, letGo, { signal, passive: true });
  layout.observe(element.closest("main") ?? root);
  align();
}
