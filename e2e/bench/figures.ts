export function percentile(values, share) {
  const sorted = values.toSorted((a, b) => a - b);
  const at = (sorted.length - 1) * share;
  return (sorted[Math.floor(at)] + sorted[Math.ceil(at)]) / 2;
}

export const median = (values) => percentile(values, 0.5);

export const whole = (value) => Math.round(value).toLocaleString("en");

/** The median, with the middle half of the values after it. */
export function spread(values, unit) {
  const [low, high] = [0.25, 0.75].map((share) => whole(percentile(values, share)));
  return `${whole(median(values))} ${unit}${low === high ? "" : ` (${low}–${high})`}`;
}

export function heading(title, ours, other) {
  console.log(`\n| ${title} | ${ours} | ${other} | Ratio | Target |\n| --- | --- | --- | --- | --- |`);
}

export function row(name, ours, other, ratio, target) {
  const aim = target === undefined ? "" : `${target}${ratio > target ? ", missed" : ""}`;
  console.log(`| ${name} | ${ours} | ${other} | ${ratio?.toFixed(ratio < 0.2 ? 3 : 2) ?? ""} | ${aim} |`);
}

export function compare(name, ours, other, unit, target) {
  row(name, spread(ours, unit), spread(other, unit), median(ours) / median(other), target);
}

/** Measures each in turn, `rounds` times, so that a slow spell of the machine falls on all of them alike. */
export async function inTurns(rounds, ...measures) {
  const results = measures.map(() => []);
  for (let round = 0; round < rounds; round++)
    for (const [index, measure] of measures.entries()) results[index].push(await measure());
  return results;
}
