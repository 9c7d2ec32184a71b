import type { editor } from "monaco-editor/editor";

/** The pop-ups that open unasked, as one types. */
const POPUPS = ".suggest-widget, .parameter-hints-widget";

/**
 * Monaco fits its pop-ups into the window, where they cover the verdict and take clicks that were meant for it.
 * This slides them left, until they end at the editor's edge.
 */
export function keepPopupsInside(instance: editor.ICodeEditor): void {
  const container = instance.getContainerDomNode();
  const slide = (): void => {
    for (const popup of container.querySelectorAll<HTMLElement>(POPUPS)) {
      if (popup.offsetWidth === 0) continue;
      popup.style.translate = "";
      const { left, right } = popup.getBoundingClientRect();
      const distance = Math.min(left, right - container.getBoundingClientRect().right);
      if (distance > 0) popup.style.translate = `${-Math.ceil(distance)}px`;
    }
    // Its own changes must not call it again.
    observer.takeRecords();
  };
  const observer = new MutationObserver((changes) => {
    if (changes.some(({ target }) => target instanceof Element && target.closest(POPUPS))) slide();
  });
  observer.observe(container, { subtree: true, attributeFilter: ["style", "class"] });
  instance.onDidDispose(() => observer.disconnect());
}
