// Each of these signatures is sound, and many libraries stop here. But a
// fifth step needs a fifth signature, and there is always a longer
// pipeline.
import { pipe } from "./library";

type Step<In, Out> = (input: In) => Out;

export interface Pipe {
  <A, B>(a: Step<A, B>): Step<A, B>;
  <A, B, C>(a: Step<A, B>, b: Step<B, C>): Step<A, C>;
  <A, B, C, D>(a: Step<A, B>, b: Step<B, C>, c: Step<C, D>): Step<A, D>;
  <A, B, C, D, E>(
    a: Step<A, B>,
    b: Step<B, C>,
    c: Step<C, D>,
    d: Step<D, E>,
  ): Step<A, E>;
}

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
