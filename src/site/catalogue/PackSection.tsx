import type { ReactNode } from "react";
import { puzzlesOf, type PuzzleSummary } from "../../pack/pack";
import { standingOf, type Standing } from "../../progress/record";
import type { OfferedPack } from "../library";
import { hrefOf } from "../route";
import { progress } from "../services";
import { Difficulty } from "../shell/Difficulty";
import { Icon, StateMark } from "../shell/Icon";
import { PackActions } from "./PackActions";

const MARKS: Readonly<Record<Standing, ReactNode>> = {
  new: <StateMark tone="idle" label="Not started" />,
  started: <StateMark tone="warn" icon="dot" label="Started" />,
  solved: <StateMark tone="good" icon="check" label="Solved" />,
};

export function PackSection({
  pack,
  isAlone,
}: {
  readonly pack: OfferedPack;
  readonly isAlone: boolean;
}): ReactNode {
  const standing = ({ id }: PuzzleSummary): Standing =>
    standingOf(progress.read({ pack: pack.id, puzzle: id }));
  const solved = (puzzles: readonly PuzzleSummary[]): number =>
    puzzles.filter((puzzle) => standing(puzzle) === "solved").length;
  const all = puzzlesOf(pack);
  const next = all.find((puzzle) => standing(puzzle) !== "solved");
  const [Title, Heading] = isAlone ? (["h1", "h2"] as const) : (["h2", "h3"] as const);

  return (
    <section className="pack" aria-label={pack.title}>
      <div className="pack-head">
        <div>
          <Title className="pack-title">{pack.title}</Title>
          <p className="pack-description">{pack.description}</p>
        </div>
        <div className="pack-progress">
          <span>
            {solved(all)} of {all.length} solved
          </span>
          <progress value={solved(all)} max={all.length} aria-label={`Progress in ${pack.title}`} />
          {next && (
            <a className="button primary" href={hrefOf(pack.id, next.id)}>
              {all.every((puzzle) => standing(puzzle) === "new") ? "Start" : "Carry on"} <Icon name="arrow" />
            </a>
          )}
        </div>
      </div>
      <PackActions pack={pack} />
      <div className="chapters">
        {pack.chapters.map(({ title, puzzles }, index) => (
          <div className="chapter" key={index}>
            <div className="chapter-head">
              <Heading>
                <span className="chapter-number">{index + 1}</span> {title}
              </Heading>
              <span>
                {solved(puzzles)}/{puzzles.length}
                <span className="sr-only"> solved</span>
              </span>
            </div>
            <ol>
              {puzzles.map((puzzle) => (
                <li key={puzzle.id}>
                  <a
                    className="puzzle-link"
                    href={hrefOf(pack.id, puzzle.id)}
                    data-standing={standing(puzzle)}
                  >
                    {MARKS[standing(puzzle)]}
                    <span className="puzzle-link-text">
                      <span className="puzzle-link-title">{puzzle.title}</span>{" "}
                      <span className="puzzle-link-concepts">{puzzle.concepts.join(" · ")}</span>
                    </span>{" "}
                    <Difficulty level={puzzle.difficulty} />
                  </a>
                </li>
              ))}
            </ol>
          </div>
        ))}
      </div>
    </section>
  );
}
