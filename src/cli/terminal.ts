export const EXIT = { good: 0, fails: 1, unusable: 2 } as const;

/** Packs and attempts are untrusted, and control characters in their text could drive the terminal. */
function printable(text: string): string {
  return text.replace(/(?![\n\t])\p{Cc}/gu, "\uFFFD");
}

export function print(text: string): void {
  process.stdout.write(`${printable(text)}\n`);
}

export function printJson(value: unknown): void {
  process.stdout.write(`${JSON.stringify(value)}\n`);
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
