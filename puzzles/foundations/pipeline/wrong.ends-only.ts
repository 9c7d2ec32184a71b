// The two ends are right, and nothing looks at the joints. A step that
// wants a string can follow one that returns a number.
import { pipe } from "./library";

type Step = (input: never) => unknown;

type Input<S> = [S] extends [(input: infer I) => unknown] ? I : never;
type Output<S> = S extends (input: never) => infer O ? O : never;
type Last<Steps> = Steps extends [...unknown[], infer S] ? S : never;

export type Pipe = <Steps extends Step[]>(
  ...steps: Steps
) => (input: Input<Steps[0]>) => Output<Last<Steps>>;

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
