import type { ReactNode } from "react";
import { clearClass } from "./class-files";

export function ReportHead({
  title,
  children,
}: {
  readonly title: string;
  readonly children?: ReactNode;
}): ReactNode {
  return (
    <div className="report-head">
      <h2 aria-live="polite">{title}</h2>
      <button className="quiet-button" onClick={clearClass}>
        Clear
      </button>
      {children}
    </div>
  );
}
