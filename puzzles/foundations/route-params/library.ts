import type { Params } from "./puzzle";

/**
 * Compares a path with a pattern, one segment at a time, and returns what
 * was captured, or `undefined` if they do not match. The compiler takes it
 * on trust that `Params` describes the result.
 */
export function match<Pattern extends string>(
  pattern: Pattern,
  path: string,
): Params<Pattern> | undefined {
  const remaining = path.split("/").filter((part) => part !== "");
  const found: Record<string, string | string[]> = {};

  for (const segment of pattern.split("/")) {
    if (segment === "") continue;
    if (segment.startsWith("*")) {
      found[segment.slice(1)] = remaining.splice(0);
      continue;
    }
    const part = remaining.shift();
    if (!segment.startsWith(":")) {
      if (part !== segment) return undefined;
    } else if (segment.endsWith("?")) {
      if (part !== undefined) found[segment.slice(1, -1)] = part;
    } else {
      if (part === undefined) return undefined;
      found[segment.slice(1)] = part;
    }
  }

  if (remaining.length > 0) return undefined;
  return found as unknown as Params<Pattern>;
}
