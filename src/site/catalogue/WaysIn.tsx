import { useState, type ReactNode } from "react";
import { puzzlesOf } from "../../pack/pack";
import { isDue } from "../../progress/review";
import type { OfferedPack } from "../packs/offered-packs";
import { hrefOf, toolHref } from "../navigation/route";
import { progress } from "../services/progress";
import { Icon } from "../components/Icon";
import { isScorm } from "../storage/scope";
import { unsolvedIn } from "../puzzle-lists/unsolved";
import { leftOff } from "./left-off";

export function WaysIn({ packs }: { readonly packs: readonly OfferedPack[] }): ReactNode {
  const resume = leftOff(packs);
  const [now] = useState(Date.now);
  const review = packs
    .flatMap((pack) =>
      puzzlesOf(pack).map(({ id, title, language }) => ({
        title,
        language,
        ref: { pack: pack.id, puzzle: id },
      })),
    )
    .find(({ ref }) => {
      const record = progress.read(ref);
      // A review in progress is not offered twice.
      return record.isReviewing
        ? ref.pack !== resume?.pack.id || ref.puzzle !== resume.puzzle.id
        : isDue(record, now);
    });
  return (
    <>
      <div className="ways-in">
        {resume && (
          <Way
            isMain
            href={hrefOf(resume.pack.id, resume.puzzle.id)}
            label={
              progress.standing(resume.pack.id, resume.puzzle.id) === "new"
                ? "Continue with the next puzzle"
                : "Continue where you left off"
            }
            title={resume.puzzle.title}
            detail={`${resume.pack.title} › ${resume.pack.chapters.find(({ puzzles }) => puzzles.includes(resume.puzzle))?.title}`}
            language={resume.pack.language}
          />
        )}
        {review && (
          <Way
            href={hrefOf(review.ref.pack, review.ref.puzzle)}
            label="Try again, this time without help"
            title={review.title}
            language={review.language}
            onFollow={() => {
              if (!progress.read(review.ref).isReviewing) progress.startReview(review.ref);
            }}
          />
        )}
      </div>
      <div className="ways-in">
        {packs.map((pack) => {
          const next = unsolvedIn(pack);
          return (
            pack.audience && (
              <Way
                key={pack.id}
                href={next ? hrefOf(pack.id, next.id) : hrefOf(pack.id)}
                label={pack.audience}
                labelLanguage={pack.language}
                language={pack.language}
                title={pack.title}
              />
            )
          );
        })}
        {!isScorm && packs.some(({ audience }) => audience) && (
          <Way href={toolHref("play")} label="I have an error in my own code" title="Have it explained" />
        )}
      </div>
    </>
  );
}

function Way({
  href,
  label,
  labelLanguage,
  title,
  detail,
  language,
  isMain,
  onFollow,
}: {
  readonly href: string;
  readonly label: string;
  readonly labelLanguage?: string;
  readonly language?: string;
  readonly title: string;
  readonly detail?: string;
  readonly isMain?: boolean;
  readonly onFollow?: () => void;
}): ReactNode {
  return (
    <a className="way" data-main={isMain} href={href} onClick={onFollow}>
      <span lang={labelLanguage}>{label}</span> <strong lang={language}>{title}</strong>{" "}
      {detail && <span lang={language}>{detail}</span>}
      <Icon name="arrow" />
    </a>
  );
}
