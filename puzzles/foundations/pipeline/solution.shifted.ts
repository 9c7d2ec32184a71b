import { pipe } from "./library";

type Step = (input: never) => unknown;

type Output<S> = S extends (input: never) => infer O ? O : never;
type Last<Values> = Values extends [...unknown[], infer V] ? V : never;
type Outputs<Steps> = { [I in keyof Steps]: Output<Steps[I]> };

/** Step number I has to accept value number I. */
type Accepting<Steps, Values> = {
  [I in keyof Steps]: (input: Values[I & keyof Values]) => unknown;
};

export type Pipe = <In, Out, Rest extends Step[]>(
  first: (input: In) => Out,
  ...rest: Rest & NoInfer<Accepting<Rest, [Out, ...Outputs<Rest>]>>
) => (input: In) => Last<[Out, ...Outputs<Rest>]>;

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
