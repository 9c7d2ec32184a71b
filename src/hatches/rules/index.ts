import type { Rule } from "../rule";
import { ambient } from "./ambient";
import { assertion } from "./assertion";
import { borrowedType } from "./borrowed-type";
import { chosenResult } from "./chosen-result";
import { erasedSignature } from "./erased-signature";
import { exportedAny } from "./exported-any";
import { forgottenProperty } from "./forgotten-property";
import { leakingAny } from "./leaking-any";
import { overload } from "./overload";
import { predicate } from "./predicate";
import { requestedAny } from "./requested-any";
import { suppression } from "./suppression";
import { uncheckedCall } from "./unchecked-call";
import { uncheckedSlot } from "./unchecked-slot";
import { widenedWrite } from "./widened-write";
import { writtenAny } from "./written-any";

/** Every rule, in the order in which they run. */
export const RULES: readonly Rule[] = [
  suppression,
  uncheckedCall,
  uncheckedSlot,
  writtenAny,
  requestedAny,
  leakingAny,
  exportedAny,
  assertion,
  widenedWrite,
  forgottenProperty,
  borrowedType,
  chosenResult,
  erasedSignature,
  ambient,
  overload,
  predicate,
];
