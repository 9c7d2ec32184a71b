import type { ReactNode } from "react";
import type { Diagnostic, Insight } from "../../explain/shapes";
import type { Code } from "../../worker/code";
import { playHref } from "../snippets/links";
import { Inline } from "../components/Text";
import { useAnswer } from "../services/use-answer";
import "./ways-out.css";

interface Props {
  readonly code: Code;
  readonly text: string;
  readonly diagnostic: Diagnostic;
  readonly insight: Insight;
}

const PAUSE_MS = 400;

/** A choice of type that breaks the code, if the compiler can confirm one, and the usual ways out. */
export default function InsightDetails({ code, text, diagnostic, insight }: Props): ReactNode {
  const { value: breaking } = useAnswer("breakingChoice", code, text, [diagnostic], PAUSE_MS);
  return (
    <>
      {breaking && (
        <p data-breaking>
          <Inline text={breaking.text} />{" "}
          <a
            href={playHref({
              code: breaking.example,
              library: code.library,
              options: code.compilerOptions,
            })}
          >
            Open this example
          </a>
        </p>
      )}
      <ul className="ways-out" aria-label="Ways out">
        {insight.waysOut.map((way) => (
          <li key={way}>
            <Inline text={way} />
          </li>
        ))}
      </ul>
    </>
  );
}
