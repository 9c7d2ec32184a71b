/** All that loads only when someone asks how the compiler thinks. */
export { breakingChoice } from "./breaking-choice";
export { genericCalls } from "./trace/calls";
export { errorsAndQueries, explainCode } from "./explain-code";
export { traceType } from "./trace/type-trace";
