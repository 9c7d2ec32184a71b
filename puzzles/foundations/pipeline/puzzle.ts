import { pipe } from "./library";

export type Pipe = <T>(
  ...steps: ((input: T) => T)[]
) => (input: T) => T;

const trim = (line: string) => line.trim();
const dropComment = (line: string) => line.replace(/#.*/, "");

export const tidy = pipe(dropComment, trim);

const fields = (line: string) => line.split(";");
const numbers = (texts: readonly string[]) => texts.map(Number);
const sum = (values: readonly number[]) =>
  values.reduce((soFar, value) => soFar + value, 0);

/** From a line of the gauge's log to the day's rain, in millimetres. */
export const rainfall = pipe(tidy, fields, numbers, sum);

export function report(line: string): string {
  return `${rainfall(line).toFixed(1)} mm`;
}
