type MonacoModule = typeof import("./MonacoEditor");

let loaded: MonacoModule | undefined;

export function loadedMonaco(): MonacoModule | undefined {
  return loaded;
}

export async function loadMonaco(): Promise<MonacoModule> {
  return (loaded ??= await import("./MonacoEditor"));
}

/** Monaco does not support selecting text by touch. */
export function wantsPlainEditor(): boolean {
  return matchMedia("(pointer: coarse)").matches;
}
