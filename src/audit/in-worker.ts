/** The parts of an audit that need the compiler. The worker fetches them together, and only for an author. */
export { attacksOn } from "./attacks";
export { accidentalRefusals } from "./accidental-refusals";
export { mutantsOf } from "./mutants";
