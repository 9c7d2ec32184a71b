import { useState, type KeyboardEvent, type PointerEvent, type ReactNode } from "react";
import { useStore } from "../components/hooks";
import { LARGEST, paneSizes, resizePane, SMALLEST, type PaneSizes } from "./pane-sizes";
import "./splitter.css";

/** `usual` stands in for the size until the edge has been measured, and `keys` shrink and grow the pane. */
const PANES = {
  story: { label: "Width of the story", usual: 24, keys: ["ArrowLeft", "ArrowRight"] },
  verdict: { label: "Width of the verdict", usual: 28, keys: ["ArrowRight", "ArrowLeft"] },
  verdictHeight: { label: "Height of the verdict", usual: 42, keys: ["ArrowDown", "ArrowUp"] },
} as const;
const KEY_STEP = 2;

/** The edge of a pane, to drag or to move with the arrow keys. Enter or a double click puts it back. */
export default function Splitter({ pane }: { readonly pane: keyof PaneSizes }): ReactNode {
  const { label, usual, keys } = PANES[pane];
  const [measured, setMeasured] = useState<number>(usual);
  const chosen = useStore(paneSizes)[pane];

  /** The pane's size if its edge were at `point`, or else where the edge is: that depends on the layout in force. */
  const sizeAt = (edge: HTMLElement, point?: PointerEvent): number => {
    const box = (edge.parentElement ?? edge).getBoundingClientRect();
    const own = edge.getBoundingClientRect();
    const x = point?.clientX ?? own.x + own.width / 2;
    const y = point?.clientY ?? own.y + own.height / 2;
    const shares = {
      story: (x - box.left) / box.width,
      verdict: (box.right - x) / box.width,
      verdictHeight: (box.bottom - y) / box.height,
    };
    return shares[pane] * 100;
  };
  const drag = (event: PointerEvent<HTMLElement>): void => {
    if (event.currentTarget.hasPointerCapture(event.pointerId))
      resizePane(pane, sizeAt(event.currentTarget, event));
  };
  const press = (event: KeyboardEvent<HTMLElement>): void => {
    const size = Math.round(sizeAt(event.currentTarget));
    const sizes = new Map<string, number | undefined>([
      [keys[0], size - KEY_STEP],
      [keys[1], size + KEY_STEP],
      ["Home", SMALLEST],
      ["End", LARGEST[pane]],
      ["Enter", undefined],
    ]);
    if (!sizes.has(event.key)) return;
    event.preventDefault();
    resizePane(pane, sizes.get(event.key));
  };
  return (
    <div
      className="splitter"
      data-pane={pane}
      role="separator"
      tabIndex={0}
      aria-label={label}
      aria-orientation={pane === "verdictHeight" ? "horizontal" : "vertical"}
      aria-valuemin={SMALLEST}
      aria-valuemax={LARGEST[pane]}
      aria-valuenow={Math.round(chosen ?? measured)}
      onFocus={({ currentTarget }) => setMeasured(sizeAt(currentTarget))}
      onPointerDown={({ currentTarget, pointerId }) => currentTarget.setPointerCapture(pointerId)}
      onPointerMove={drag}
      onDoubleClick={() => resizePane(pane, undefined)}
      onKeyDown={press}
    />
  );
}
