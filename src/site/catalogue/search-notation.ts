/** Keywords such as `? extends` and `T[K]`, whose meaning is in punctuation that a search by words drops. */

/** A type's name, perhaps with simple arguments, or a literal. */
const ANY_NAME = String.raw`(?:[\p{L}\p{N}_$]+(?:\[\])?|"[^"]*"|'[^']*')`;

/** Matches a keyword however it is spaced, and with any name for a lone capital. Plain words give no pattern. */
export function notationPattern(keyword: string): RegExp | undefined {
  if (!/[?<>[\]&|=:${}*]|\.\.\./.test(keyword)) return undefined;
  const parts = (keyword.match(/[\p{L}\p{N}]+|\S/gu) ?? []).map((token) => {
    if (/^[A-Z]$/.test(token)) return ANY_NAME;
    return /[\p{L}\p{N}]/u.test(token) ? token : token.replace(/[$()*+.?[\\\]^{|}]/, "\\$&");
  });
  // It starts inside no word, and ends inside none. So "Why? Extends…" is a question and not a wildcard.
  return new RegExp(String.raw`(?<![\p{L}\p{N}])${parts.join(String.raw`\s*`)}(?!(?<=\p{L})\p{L})`, "iu");
}
