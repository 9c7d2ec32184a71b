import { CONSOLE_METHODS } from "./guest/protocol";

/** `console` without the rest of the DOM. It merges with the DOM's own when a puzzle asks for that. */
export const CONSOLE_TYPES = `interface Console {
${CONSOLE_METHODS.map((name) => `  /** Prints to the output under the verdict. */\n  ${name}(...data: unknown[]): void;`).join("\n")}
  /** Prints to the output under the verdict, unless the condition holds. */
  assert(condition?: unknown, ...data: unknown[]): void;
}
declare var console: Console;
`;
