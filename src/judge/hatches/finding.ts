import type ts from "typescript";
import type { AllowableHatch, HatchKind } from "../../pack/pack";

/** A hatch in the attempt, before the puzzle's `allow` is applied. */
export interface Finding {
  readonly kind: HatchKind;
  readonly start: number;
  readonly end: number;
  readonly message: string;
  /** A second hatch that describes the same code, so that allowing either one permits it. */
  readonly alias?: AllowableHatch;
  readonly isDisguised?: boolean;
}

export function findingAt(node: ts.Node, kind: HatchKind, message: string): Finding {
  return { kind, start: node.getStart(), end: node.end, message };
}
