/** A name as an id: lower case, with hyphens for everything that is not a letter or a digit. */
export function idFrom(name: string, fallback: string): string {
  return (
    name
      .normalize("NFC")
      .toLowerCase()
      .replace(/[^\p{L}\p{N}\p{M}]+/gu, "-")
      .replace(/^-|-$/g, "")
      .slice(0, 60) || fallback
  );
}

/** `id`, or else the first of `id-2`, `id-3` and so on that is not taken. */
export function freeId(id: string, taken: readonly string[]): string {
  const used = new Set(taken.map((each) => each.toLowerCase()));
  let free = id;
  for (let number = 2; used.has(free.toLowerCase()); number++) free = `${id}-${number}`;
  return free;
}

export function titleFrom(id: string): string {
  return (
    id
      .replace(/[-_]+/g, " ")
      .trim()
      .replace(/^./u, (letter) => letter.toUpperCase()) || id
  );
}
