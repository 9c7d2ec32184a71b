// This brands the line as it was typed, with its spaces and capitals, and not
// the address that passed the test. Put the cast beside the test, and use the
// value that comes out.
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
    if (parseEmail(line)) send(line as Email);
    else refused.push(line);
  }
  return refused;
}
