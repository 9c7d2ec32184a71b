import type { ReactNode } from "react";
import "./solutions-gate.css";

interface Props {
  readonly onBack: () => void;
  readonly onShow: () => void;
}

/** Asks before an unsolved puzzle's solutions are shown. */
export default function SolutionsGate({ onBack, onShow }: Props): ReactNode {
  return (
    <div className="gate">
      <h2>Look at the solutions now?</h2>
      <p>
        You have not solved this one yet, and a hint may be all that you need. Solutions appear beside your
        code and never replace it.
      </p>
      <div className="button-row">
        <button className="button primary" onClick={onBack}>
          Keep trying
        </button>
        <button className="button" onClick={onShow}>
          Show the solutions
        </button>
      </div>
    </div>
  );
}
