import type { ReactNode } from "react";
import type { HandIn } from "../../grading/hand-in";
import type { PackChoice } from "../../grading/pack-choice";
import { toolHref } from "../navigation/route";
import { Problems } from "../components/Problems";
import { chosenPack } from "./class-files";
import type { MarkingPack } from "./marking-packs";

interface Props {
  readonly choice: Exclude<PackChoice<MarkingPack>, { is: "known" }>;
  readonly files: readonly HandIn[];
}

/** What keeps grading from starting, when the files do not lead to one pack. */
export function PackQuestion({ choice, files }: Props): ReactNode {
  if (choice.is === "unnamed")
    return (
      <Problems
        lines={files.map(
          (each) => `${each.file}: ${each.kind === "problem" ? each.problem : "holds no work."}`,
        )}
      />
    );
  if (choice.is === "missing")
    return (
      <p role="alert">
        This work is on the pack “<bdi>{choice.id}</bdi>”, which this browser does not have.{" "}
        <a href={toolHref("open")}>Open that pack</a>, and come back: the files stay here.
      </p>
    );
  return (
    <ul className="pack-copies">
      {choice.copies.map(({ pack, difference }, at) => (
        <li key={pack.key}>
          <button className="button" disabled={pack.isHandout} onClick={() => chosenPack.set(pack.key)}>
            {pack.label}
          </button>{" "}
          {at > 0 && (difference ?? "It is the same as the first.")}
          {pack.isHandout &&
            " It lacks more-checks.ts, so it cannot be used for grading. Open the whole pack instead."}
        </li>
      ))}
    </ul>
  );
}
