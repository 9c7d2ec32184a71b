import type { EditedCompilation } from "../compiler/compilation";
import { CONCEPT_EXAMPLE } from "../worker/code";
import { compileLoose, optionsForLoose } from "../worker/loose-code";
import { judge } from "./judge";

/** For tests: `text` compiled by itself, as `example.ts`. */
export async function compileAlone(text: string): Promise<EditedCompilation> {
  const { host } = await judge.workspace({ compilerOptions: optionsForLoose(CONCEPT_EXAMPLE) });
  return compileLoose(host, CONCEPT_EXAMPLE, text);
}
