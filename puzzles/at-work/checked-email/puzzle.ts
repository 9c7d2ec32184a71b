export type Email = string & { readonly brand: "Email" };

function isEmail(text: string): boolean {
  return /^[^\s@]+@[^\s@]+\.[^\s@]+$/.test(text);
}

export function parseEmail(text: string): string | undefined {
  const address = text.trim().toLowerCase();
  return isEmail(address) ? address : undefined;
}

/** Sends an invitation for each line, and returns the lines it refused. */
export function invite(
  lines: readonly string[],
  send: (to: Email) => void,
): string[] {
  const refused: string[] = [];
  for (const line of lines) {
    if (parseEmail(line)) send(line);
    else refused.push(line);
  }
  return refused;
}
