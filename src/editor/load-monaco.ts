import { afterPaint } from "./after-paint";

type MonacoModule = typeof import("./MonacoEditor");

const LONGEST_WAIT_MS = 2_000;
/** About how many times as large as the page's own script the compiler is. */
const COMPILER_SIZE = 6;

let loaded: MonacoModule | undefined;

export function loadedMonaco(): MonacoModule | undefined {
  return loaded;
}

/** The compiler is fetched first, since it takes longer to start and can do so while the editor is on its way. */
export async function loadMonaco(compilerDownloaded: Promise<void>): Promise<MonacoModule> {
  if (!loaded)
    await afterPaint().then(() =>
      Promise.race([compilerDownloaded, new Promise((resolve) => setTimeout(resolve, compilerDownloadMs()))]),
    );
  return (loaded ??= await import("./MonacoEditor"));
}

/** A worker can say that it has the compiler only after compiling it, and the connection would lie idle meanwhile. */
function compilerDownloadMs(): number {
  const [script] = performance.getEntriesByName(import.meta.url) as PerformanceResourceTiming[];
  const expected = script ? (script.responseEnd - script.responseStart) * COMPILER_SIZE : Infinity;
  return Math.min(expected, LONGEST_WAIT_MS);
}

/** Monaco does not support selecting text by touch. */
export function wantsPlainEditor(): boolean {
  return matchMedia("(pointer: coarse)").matches;
}
