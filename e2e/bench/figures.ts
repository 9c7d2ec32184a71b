export function percentile(values, part) {
  const sorted = values.toSorted((a, b) => a - b);
  const at = (sorted.length - 1) * part;
  return (sorted[Math.floor(at)] + sorted[Math.ceil(at)]) / 2;
}

export const median = (values) => percentile(values, 0.5);

export const whole = (value) => Math.round(value).toLocaleString("en");

/** The median, with the middle half of the values after it. */
export function spread(values, unit) {
  const [low, high] = [0.25, 0.75].map((part) => whole(percentile(values, part)));
  return `${whole(median(values))} ${unit}${low === high ? "" : ` (${low}–${high})`}`;
}

const share = (ratio) => ratio.toFixed(ratio < 0.2 ? 3 : 2);

export function heading(title, ours, other) {
  console.log(`\n| ${title} | ${ours} | ${other} | Ratio |\n| --- | --- | --- | --- |`);
}

export function row(name, ours, other, ratio) {
  console.log(`| ${name} | ${ours} | ${other} | ${ratio === undefined ? "" : share(ratio)} |`);
}

export function compare(name, ours, other, unit) {
  row(name, spread(ours, unit), spread(other, unit), median(ours) / median(other));
}

export function headingBesideMonaco(title) {
  console.log(
    `\n| ${title} | Covary | Stock Monaco | Ratio | With no delay | Ratio |\n${"| --- ".repeat(6)}|`,
  );
}

/** `all` has the times of Covary, of stock Monaco, and of stock Monaco with no delay before it checks. */
export function compareWithMonaco(name, [ours, ...others]) {
  const cells = others.flatMap((other) => [spread(other, "ms"), share(median(ours) / median(other))]);
  console.log(`| ${[name, spread(ours, "ms"), ...cells].join(" | ")} |`);
}

/** One field of each result. */
export const column = (results, field) => results.map((each) => each[field]);

/** Measures each in turn, `rounds` times, so that a slow spell of the machine falls on all of them alike. */
export async function inTurns(rounds, ...measures) {
  const results = measures.map(() => []);
  for (let round = 0; round < rounds; round++)
    for (const [index, measure] of measures.entries()) results[index].push(await measure());
  return results;
}
