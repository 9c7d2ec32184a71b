// This really adds the property, and so turns the string into an object,
// which is no longer `===` to the same address. The brand should exist only
// in the type.
export type Email = string & { readonly brand: "Email" };

function isEmail(text: string): boolean {
  return /^[^\s@]+@[^\s@]+\.[^\s@]+$/.test(text);
}

export function parseEmail(text: string): Email | undefined {
  const address = text.trim().toLowerCase();
  if (!isEmail(address)) return undefined;
  return Object.assign(address, { brand: "Email" as const });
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
