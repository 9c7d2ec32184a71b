/** The parts of an audit that need the compiler. The worker fetches them together, and only for an author. */
export { attacksOn } from "./attacks";
export { hollowRefusals } from "./hollow-refusals";
export { mutantsOf } from "./mutants";
