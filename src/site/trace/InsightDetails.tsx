import type { ReactNode } from "react";
import type { Diagnostic, Insight } from "../../explain/shapes";
import type { PuzzleCode } from "../../pack/pack";
import { playHref } from "../snippets/links";
import { Inline } from "../components/Text";
import { useAnswer } from "../services/use-answer";
import "./ways-out.css";

interface Props {
  readonly puzzle: PuzzleCode;
  readonly text: string;
  readonly diagnostic: Diagnostic;
  readonly insight: Insight;
}

const PAUSE_MS = 400;

/** A choice of type that breaks the code, if the compiler can confirm one, and the usual ways out. */
export default function InsightDetails({ puzzle, text, diagnostic, insight }: Props): ReactNode {
  const { value: breaking } = useAnswer("breakingChoice", puzzle, text, [text, diagnostic], PAUSE_MS);
  return (
    <>
      {breaking && (
        <p data-breaking>
          <Inline text={breaking.text} />{" "}
          <a
            href={playHref({
              code: breaking.example,
              library: puzzle.library,
              options: puzzle.compilerOptions,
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
