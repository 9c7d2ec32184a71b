const FIRST_PUZZLE_MS = 5_000;

/** Resolves once the first puzzle has had the connection to itself. What is fetched ahead of need waits for it. */
export const quietConnection = new Promise<void>((resolve) => setTimeout(resolve, FIRST_PUZZLE_MS));
