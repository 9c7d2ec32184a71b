import { Range } from "monaco-editor/editor";
import type { Place } from "../compiler/shapes";

export function rangeOf({ line, column, endLine, endColumn }: Place): Range {
  return new Range(line, column, endLine, endColumn);
}
