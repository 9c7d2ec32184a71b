import type { ReactNode } from "react";
import { puzzlesOf, type PuzzleSummary } from "../../pack/pack";
import { standingOf } from "../../progress/record";
import type { OfferedPack } from "../library";
import { hrefOf } from "../route";
import { progress } from "../services";
import { Icon } from "../shell/Icon";

/** The puzzle last worked on or, if that one is solved, the next in its pack that is not. */
function leftOff(packs: readonly OfferedPack[]): { pack: OfferedPack; puzzle: PuzzleSummary } | undefined {
  const touched = progress
    .refs()
    .filter((ref) => progress.read(ref).edited > 0)
    .sort((a, b) => progress.read(b).edited - progress.read(a).edited);
  for (const ref of touched) {
    const pack = packs.find(({ id }) => id === ref.pack);
    const all = pack ? puzzlesOf(pack) : [];
    const at = all.findIndex(({ id }) => id === ref.puzzle);
    const puzzle = [...all.slice(at), ...all].find(
      ({ id }) => standingOf(progress.read({ pack: ref.pack, puzzle: id })) !== "solved",
    );
    if (pack && puzzle && at >= 0) return { pack, puzzle };
  }
  return undefined;
}

export function WaysIn({ packs }: { readonly packs: readonly OfferedPack[] }): ReactNode {
  const resume = leftOff(packs);
  return (
    <div className="ways-in">
      {resume && (
        <Way
          isMain
          href={hrefOf(resume.pack.id, resume.puzzle.id)}
          label="Continue where you left off"
          title={resume.puzzle.title}
        />
      )}
    </div>
  );
}

function Way({
  href,
  label,
  title,
  isMain,
}: {
  readonly href: string;
  readonly label: string;
  readonly title: string;
  readonly isMain?: boolean;
}): ReactNode {
  return (
    <a className="way" data-main={isMain} href={href}>
      <span>{label}</span> <strong>{title}</strong>
      <Icon name="arrow" />
    </a>
  );
}
