export const EXIT = { good: 0, fails: 1, unusable: 2 } as const;

/** Packs and attempts are untrusted. These characters could drive the terminal, or turn the rest of a line round. */
const CONTROLS = /(?![\n\t])[\p{Cc}\p{Bidi_Control}\p{Zl}\p{Zp}]/gu;

function printable(text: string): string {
  return text.replace(CONTROLS, "\uFFFD");
}

/** For text with a user's names in it, which must not start a line of their own. */
export function oneLine(text: string): string {
  return text.replace(/[\n\t]/g, "\uFFFD");
}

export function print(text: string): void {
  process.stdout.write(`${printable(text)}\n`);
}

export function printJson(value: unknown): void {
  const escaped = (letter: string): string => `\\u${letter.charCodeAt(0).toString(16).padStart(4, "0")}`;
  process.stdout.write(`${JSON.stringify(value).replace(CONTROLS, escaped)}\n`);
}

export function printError(text: string): void {
  process.stderr.write(`${printable(text)}\n`);
}

export function indent(text: string, spaces = 2): string {
  return text.replace(/^/gm, " ".repeat(spaces));
}

const LOG_EVERY_MS = 5_000;

/** Gives a function to call after each step. A terminal gets a counter, and a log a line now and then. */
export function progress(label: string, total: number): () => void {
  let done = 0;
  let logged = Date.now();
  return () => {
    const line = `${label} ${++done}/${total}`;
    if (process.stderr.isTTY) {
      process.stderr.write(`\r\x1b[K${done < total ? line : ""}`);
    } else if (Date.now() - logged > LOG_EVERY_MS) {
      logged = Date.now();
      printError(line);
    }
  };
}
