/** A tab in the background paints nothing, and should load all the same. */
const LONGEST_MS = 250;

/** Resolves once what is in the document now is on the screen. Large downloads wait for it, so the story comes first. */
export function afterPaint(): Promise<void> {
  return new Promise((resolve) => {
    requestAnimationFrame(() => setTimeout(resolve));
    setTimeout(resolve, LONGEST_MS);
  });
}
