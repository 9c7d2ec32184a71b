/**
 * Proves what a concept's examples claim. A line that ends in `// Error TS2322` must have that error and no line any other,
 * and the type after `// ^?` must be the one that a hover shows.
 */
import type { Concept, ExampleSetting } from "../pack/pack";
import type { Problem } from "../common/problem";
import type { ErrorsAndQueries } from "../explain/shapes";

/** What the compiler says of an example, or the limit that stopped it. */
export type CompiledExample = ErrorsAndQueries | { readonly limit: string };

export async function falseClaims(
  { file, parts }: Concept,
  compile: (text: string, setting?: ExampleSetting) => Promise<CompiledExample>,
): Promise<Problem[]> {
  const problems: Problem[] = [];
  for (const { text, line: first, setting } of parts.filter(({ kind }) => kind === "example")) {
    const compiled = await compile(text, setting);
    if ("limit" in compiled) {
      problems.push({
        file,
        line: first,
        message: `has an example that cannot be compiled. ${compiled.limit}`,
      });
      continue;
    }
    const { diagnostics, queries } = compiled;
    for (const [index, written] of text.split("\n").entries()) {
      const say = (message: string): void => void problems.push({ file, line: first + index, message });
      const errors = diagnostics.filter(({ place }) => place.line === index + 1);
      const claimed = [...(/\/\/\s*Error\b.*/i.exec(written)?.[0].matchAll(/TS(\d+)/g) ?? [])].map(
        ([, code]) => Number(code),
      );
      for (const code of claimed)
        if (!errors.some((error) => error.code === code))
          say(`claims TS${code}, which the compiler does not report on this line.`);
      for (const { code, message } of errors)
        if (!claimed.includes(code))
          say(
            `has an error that it does not claim. End the line with "// Error TS${code}", or mend it: ${message}`,
          );

      const [, type] = /^\s*\/\/\s*\^\?(.*)/.exec(written) ?? [];
      if (type === undefined) continue;
      const hover = queries.find(({ place }) => place.line === index + 1)?.text;
      if (hover === undefined) say("has a `^?` that points at no name.");
      else if (![": ", " = "].some((before) => ` = ${hover}`.endsWith(before + type.trim())))
        say(`claims the type "${type.trim()}", and the compiler says "${hover}".`);
    }
  }
  return problems;
}
