/** Text on one line, shortened to fit in a sentence. */
export function excerpt(text: string, length = 48): string {
  const line = text.replace(/\s+/g, " ").trim();
  return line.length > length ? `${line.slice(0, length - 1)}…` : line;
}
