// You find the bad joint, but only say so in the result. The call of `pipe`
// compiles, and so does whatever uses its answer, since `never` is
// assignable to everything. The objection belongs in the parameters.
import { pipe } from "./library";

type Step = (input: never) => unknown;

type Input<S> = [S] extends [(input: infer I) => unknown] ? I : never;
type Output<S> = S extends (input: never) => infer O ? O : never;

type Through<Value, Steps> = Steps extends [infer S, ...infer Rest]
  ? [Value] extends [Input<S>]
    ? Through<Output<S>, Rest>
    : never
  : Value;

export type Pipe = <Steps extends Step[]>(
  ...steps: Steps
) => (input: Input<Steps[0]>) => Through<Input<Steps[0]>, Steps>;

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
