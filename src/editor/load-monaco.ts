import { afterPaint } from "./after-paint";

type MonacoModule = typeof import("./MonacoEditor");

const LONGEST_WAIT_MS = 2_000;

let loaded: MonacoModule | undefined;

export function loadedMonaco(): MonacoModule | undefined {
  return loaded;
}

export async function loadMonaco(): Promise<MonacoModule> {
  if (!loaded) await afterPaint();
  return (loaded ??= await import("./MonacoEditor"));
}

/** Resolves when the editor no longer needs the connection, which is well before its script has run. */
export function editorDownloaded(): Promise<void> {
  if (wantsPlainEditor()) return afterPaint();
  return new Promise((resolve) => {
    const downloads = new PerformanceObserver((list) => {
      if (list.getEntries().some(({ name }) => /\/MonacoEditor[^/]*\.js$/.test(name))) done();
    });
    const done = (): void => {
      downloads.disconnect();
      resolve();
    };
    downloads.observe({ type: "resource" });
    loadMonaco().then(done, done);
    setTimeout(done, LONGEST_WAIT_MS);
  });
}

/** Monaco does not support selecting text by touch. */
export function wantsPlainEditor(): boolean {
  return matchMedia("(pointer: coarse)").matches;
}
