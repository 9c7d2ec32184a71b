import { match } from "./library";

type Segments<Pattern> = Pattern extends `${infer Segment}/${infer Rest}`
  ? Segment | Segments<Rest>
  : Pattern;

type Name<Segment> = Segment extends `:${infer Optional}?`
  ? Optional
  : Segment extends `${":" | "*"}${infer Required}`
    ? Required
    : never;

type Value<Segment> = Segment extends `*${string}`
  ? string[]
  : Segment extends `${string}?`
    ? string | undefined
    : string;

export type Params<Pattern> = Pattern extends unknown
  ? { [Segment in Segments<Pattern> as Name<Segment>]: Value<Segment> }
  : never;

export function route<Pattern extends string>(
  pattern: Pattern,
  page: (params: Params<Pattern>) => string,
) {
  return (path: string): string | undefined => {
    const params = match(pattern, path);
    return params === undefined ? undefined : page(params);
  };
}

const routes = [
  route("/news/18:00", () => "The six o'clock news"),
  route("/shows/:show/episodes/:episode", ({ show, episode }) =>
    `${show.toUpperCase()}, episode ${episode.padStart(2, "0")}`),
  route("/schedule/:day?", ({ day = "today" }) =>
    `On air ${day.toLowerCase()}`),
  route("/archive/*folders", ({ folders }) => folders.join(" > ")),
];

export function serve(path: string): string {
  for (const attempt of routes) {
    const text = attempt(path);
    if (text !== undefined) return text;
  }
  return "Dead air";
}
