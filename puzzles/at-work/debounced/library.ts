export const saved: string[] = [];

/** Saves a draft, and resolves to the number of its revision. */
export async function saveDraft(
  id: string,
  text: string,
  options?: { publish: boolean },
): Promise<number> {
  return saved.push(`${id}: ${text}${options?.publish ? " (public)" : ""}`);
}

export function sleep(ms: number): Promise<void> {
  return new Promise((resolve) => setTimeout(() => resolve(), ms));
}
