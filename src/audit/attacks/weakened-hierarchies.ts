import ts from "typescript";
import type { Edit } from "../../common/edits";
import { replace, type Mutation } from "../mutation";
import { nameOf } from "../declarations";

const USE_THE_BASE = "Assign a value to a variable of the base type, and use it through that variable.";

/** Each `extends` or `implements` deleted. */
export function droppedHeritage(nodes: readonly ts.Node[]): Mutation[] {
  return nodes.filter(ts.isHeritageClause).map((clause) => ({
    change: `\`${clause.getText()}\` dropped from \`${nameOf(clause.parent)}\``,
    edits: [drop(clause)],
    remedy: USE_THE_BASE,
  }));
}

/**
 * A class that still fits its interface is the same type with or without `implements`, so no check can see that
 * word go. It is dropped together with the interface's repair, which is what makes the class stop fitting.
 */
export function weakenedHierarchies(starter: ts.SourceFile, nodes: readonly ts.Node[]): Mutation[] {
  const clauses = nodes.filter(ts.isHeritageClause);
  const isImplements = ({ token }: ts.HeritageClause): boolean => token === ts.SyntaxKind.ImplementsKeyword;

  const ofInterfaces = nodes.filter(ts.isInterfaceDeclaration).flatMap((declaration): Mutation[] => {
    const { name, members } = declaration;
    const emptied: Mutation = {
      change: `\`${name.text}\` emptied`,
      edits: [{ start: members.pos, end: declaration.end - 1, text: "" }],
      remedy:
        "Use its members through a variable of that type, and give it a misfit under `@ts-expect-error`.",
    };
    const users = clauses
      .filter(isImplements)
      .filter(({ types }) => types.some(({ expression }) => expression.getText() === name.text));
    const before = starter.statements
      .filter(ts.isInterfaceDeclaration)
      .find((each) => each.name.text === name.text);
    const isRepaired = before !== undefined && users.length > 0 && before.getText() !== declaration.getText();
    const unrepaired = isRepaired && {
      change: `\`implements ${name.text}\` dropped, and \`${name.text}\` left as the starter has it`,
      edits: [...users.map(drop), replace(declaration, before.getText())],
      remedy: USE_THE_BASE,
    };
    return [members.length > 0 && emptied, unrepaired].filter((each) => each !== false);
  });
  return [...droppedHeritage(clauses.filter((clause) => !isImplements(clause))), ...ofInterfaces];
}

function drop({ pos, end }: ts.HeritageClause): Edit {
  return { start: pos, end, text: "" };
}
