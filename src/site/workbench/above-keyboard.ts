/**
 * While someone types on a touch screen, fits the code and the next step into what the keyboard leaves in sight.
 * Most browsers shrink only the visual viewport for a keyboard, and no style sheet can measure that.
 */
import "./above-keyboard.css";

/** Under this height, the usual layout has no room for both. */
const LOW_PX = 540;
/** Under this height, the tabs give way to the code. */
const TABS_PX = 260;
const TWO_COLUMNS_PX = 520;
/** A browser's own bars take less than this from the window, and a keyboard more. */
const KEYBOARD_PX = 120;
/** A tap moves the focus before it clicks, and its target must stay under the finger until then. */
const TAP_MS = 300;
const CARET_MARGIN_PX = 12;

function fit({ height, width, offsetTop, scale }: VisualViewport): void {
  const area = document.querySelector<HTMLTextAreaElement>(".workbench textarea:focus:read-write");
  const isCramped = height < LOW_PX || innerHeight - height > KEYBOARD_PX;
  const frame = document.querySelector<HTMLElement>(".workbench-frame");
  if (!frame) return;
  // Zooming shrinks the visual viewport too, and whoever zooms wants to move about freely.
  if (!area || !isCramped || scale > 1.05) return release(frame);

  const isResized =
    !frame.dataset.keyboard || frame.style.getPropertyValue("--visible-height") !== `${height}px`;
  // The page keeps its length, and so its scroll position.
  if (!frame.dataset.keyboard) frame.style.setProperty("--usual-height", `${frame.offsetHeight}px`);
  frame.dataset.keyboard = width < TWO_COLUMNS_PX ? "stacked" : "beside";
  frame.toggleAttribute("data-tiny", height < TABS_PX);
  frame.style.setProperty("--visible-top", `${offsetTop}px`);
  frame.style.setProperty("--visible-height", `${height}px`);
  if (isResized) showCaret(area);
}

/** The browser brought the caret into sight before the editor shrank. Only the editor scrolls: the page must not. */
function showCaret(area: HTMLTextAreaElement): void {
  const editor = area.closest(".plain-editor");
  const line = area.value.slice(0, area.selectionEnd).split("\n").length - 1;
  const row = editor?.querySelector(".plain-editor-rows")?.children[line];
  if (!editor || !row) return;
  const overhang = row.getBoundingClientRect().bottom - editor.getBoundingClientRect().bottom;
  if (overhang > 0) editor.scrollTop += overhang + CARET_MARGIN_PX;
}

function release(frame: HTMLElement): void {
  delete frame.dataset.keyboard;
  delete frame.dataset.tiny;
}

if (visualViewport) {
  const viewport = visualViewport;
  const refit = (): void => fit(viewport);
  viewport.addEventListener("resize", refit);
  viewport.addEventListener("scroll", refit);
  for (const type of ["focusin", "focusout"]) addEventListener(type, () => setTimeout(refit, TAP_MS));
  refit();
}
