import type { GenericCall, TypeStep } from "../explain/trace/shapes";
import type { Place } from "../compiler/shapes";
import type { Explained } from "./commands/explain";
import { indent } from "./terminal";

export function explainedAsJson({ diagnostics, hatches, calls, queries }: Explained): object {
  return {
    diagnostics: diagnostics.map(
      ({ code, place: { line, column }, message, explanation, breaking, lesson }) => ({
        ...{ code, line, column, message },
        plain: explanation.plain,
        why: explanation.insight?.why,
        waysOut: explanation.insight?.waysOut,
        breaking,
        puzzle: lesson && `${lesson.pack}/${lesson.id}`,
      }),
    ),
    calls: calls.map(({ name, place: { line, column }, typeArguments }) => ({
      ...{ line, column, name },
      typeArguments: typeArguments.map(({ name: parameter, type, from }) => ({
        name: parameter,
        type,
        from,
      })),
      candidates: typeArguments.flatMap(({ name: parameter, candidates }) =>
        candidates.map(({ type, argument, fate }) => ({ parameter, type, argument, fate })),
      ),
    })),
    queries: queries.map(({ line, type, steps }) => ({
      ...{ line, type },
      steps: steps.map((step) => ({ text: stepText(step), depth: step.depth })),
    })),
    hatches: hatches.map(({ kind, message, place: { line, column } }) => ({ kind, line, column, message })),
  };
}

export function explainedAsText(file: string, { diagnostics, hatches, calls, queries }: Explained): string {
  const at = ({ line, column }: Place): string => `${file}:${line}:${column}`;
  const block = (head: string, lines: readonly (string | undefined)[]): string =>
    [head, ...lines.flatMap((line) => (line ? indent(line) : []))].join("\n");
  return [
    ...diagnostics.map(({ code, place, message, explanation: { plain, insight }, breaking, lesson }) =>
      block(`${at(place)} error TS${code}`, [
        plain,
        insight && `Why: ${insight.why}`,
        breaking?.text,
        ...(insight?.waysOut.map((way) => `- ${way}`) ?? []),
        lesson && `Practise: "${lesson.title}" (${lesson.pack}/${lesson.id})`,
        `The compiler: ${message}`,
      ]),
    ),
    ...(diagnostics.length === 0 ? [`${file}: no errors`] : []),
    ...hatches.map(({ kind, place, message }) => block(`${at(place)} advice (${kind})`, [message])),
    ...calls.map((call) =>
      block(
        `${at(call.place)} ${call.name}<${call.typeArguments.map(({ type }) => type).join(", ")}>`,
        callLines(call),
      ),
    ),
    ...queries.map(({ line, subject, steps }) =>
      block(
        `${file}:${line} ${subject}`,
        steps.map(
          (step) =>
            `${"  ".repeat(Math.min(step.depth, 20))}${step.kind === "result" ? "= " : ""}${stepText(step)}`,
        ),
      ),
    ),
  ].join("\n\n");
}

function callLines({ typeArguments }: GenericCall): string[] {
  return typeArguments.flatMap(({ name, type, text, candidates }) => [
    `${name} = ${type}. ${text}`,
    ...candidates.map(
      ({ type: offered, argument, fate }) =>
        `  ${fate}: ${offered}, from ${argument === undefined ? "where the result goes" : `\`${argument}\``}`,
    ),
  ]);
}

function stepText({ text, result }: TypeStep): string {
  // The judge writes a backtick inside code as `ˋ`.
  return (result === undefined ? text : `${text} → \`${result}\``).replaceAll("ˋ", "`");
}
