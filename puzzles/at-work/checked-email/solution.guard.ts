export type Email = string & { readonly brand: "Email" };

function isEmail(text: string): text is Email {
  return /^[^\s@]+@[^\s@]+\.[^\s@]+$/.test(text);
}

export function parseEmail(text: string): Email | undefined {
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
    const email = parseEmail(line);
    if (email) send(email);
    else refused.push(line);
  }
  return refused;
}
