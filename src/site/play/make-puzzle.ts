import { withPuzzleAdded } from "../../pack/manifest-edit";
import { MANIFEST } from "../../pack/paths";
import { manifestTemplate } from "../../pack/template";
import { writePuzzleText } from "../../pack/write";
import { OPEN_DRAFT_KEY, beginPackDraft } from "../storage/pack-drafts";
import { remember } from "../navigation/history-entry";
import { toolHref } from "../navigation/route";
import type { Snippet } from "../snippets/snippet";

const ID = "my-puzzle";

const CHECKS = `import { typeTest } from "covary/checks";
// Export from puzzle.ts what the checks need, and import it here.

typeTest("say what a fix must allow", () => {});
`;

/** Starts a pack with the snippet as its one starter, and opens it on the author page. */
export function makePuzzle({ code, library, options }: Snippet): void {
  const settings = {
    title: "My puzzle",
    difficulty: "easy",
    concepts: ["type-parameters"],
    errors: [],
    ...(Object.keys(options).length > 0 && { compilerOptions: options }),
  };
  const prose = {
    story: "Say what this code is meant to do.",
    hints: ["Give a hint."],
    explanation: "Explain the fix.",
  };
  const files = {
    "puzzle.md": writePuzzleText(settings, prose),
    "puzzle.ts": code,
    "checks.ts": CHECKS,
    "solution.ts": code,
    ...(library !== undefined && { "library.ts": library }),
  };
  const key = beginPackDraft(
    new Map([
      [MANIFEST, withPuzzleAdded(manifestTemplate("my-pack", "From the playground"), ID)],
      ...Object.entries(files).map(([name, text]) => [`${ID}/${name}`, text] as const),
    ]),
  );
  location.hash = toolHref("author");
  remember(OPEN_DRAFT_KEY, key);
}
