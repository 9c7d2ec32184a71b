import { useState, type ReactNode } from "react";
import { puzzlesOf } from "../../pack/pack";
import { PuzzleLink } from "../puzzle-lists/PuzzleLink";
import { recall } from "../navigation/history-entry";
import { useStore } from "../components/hooks";
import type { OfferedPack } from "../packs/offered-packs";
import { Resource } from "../../common/resource";
import { hrefOf } from "../navigation/route";
import { progress } from "../services/progress";
import { Icon } from "../components/Icon";
import { NotFound, Waiting } from "../shell/Message";
import { hasNavigated, Page } from "../shell/Page";
import { Prose } from "../components/Text";
import "./concept.css";
import { Example } from "./Example";
import { loadPages } from "../packs/load-pages";
import "../puzzle-lists/chapters.css";
import "../styles/page-heading.css";

interface Props {
  readonly packs: readonly OfferedPack[];
  readonly name: string;
}

/** The first pack with a page on the concept supplies it. With no page, there is still the list of its puzzles. */
export default function ConceptPage({ packs, name }: Props): ReactNode {
  useStore(progress.changes);
  const [resource] = useState(() => {
    const owner = packs.find(({ concepts }) => concepts?.some((each) => each.name === name));
    return new Resource(
      async () => owner && (await loadPages(owner, "concepts"))?.find((each) => each.name === name),
    );
  });
  const loading = useStore(resource);
  if (loading.state !== "ready")
    return <Waiting for="the concept" loading={loading} retry={resource.retry} />;

  const concept = loading.value;
  // Behind an entry that was reached by a link from elsewhere, there is another site or nothing.
  const isFromSite = recall<boolean>("isFromSite") === true;
  const goBack = (): void => (isFromSite ? history.back() : location.assign(hrefOf()));
  const lists = packs
    .map((pack) => ({ pack, puzzles: puzzlesOf(pack).filter(({ concepts }) => concepts.includes(name)) }))
    .filter(({ puzzles }) => puzzles.length > 0);
  if (!concept && lists.length === 0)
    return <NotFound what={`No pack here has a concept called “${name}”.`} />;
  return (
    <Page title={concept?.title ?? name}>
      <article className="column concept">
        {(isFromSite || hasNavigated()) && (
          <button className="quiet-button" onClick={goBack}>
            <Icon name="left" /> Back
          </button>
        )}
        <h1 className="page-title" lang={concept?.language}>
          {concept?.title ?? name}
        </h1>
        {concept?.parts.map(({ html, code, setting }, index) =>
          code === undefined ? (
            <Prose key={index} html={html} />
          ) : (
            <Example key={index} name={`example/${index}`} html={html} code={code} setting={setting} />
          ),
        )}
        {lists.map(({ pack, puzzles }) => (
          <section className="chapter" key={pack.id}>
            <div className="chapter-head">
              <h2>{`Practise it in ${pack.title}`}</h2>
              <span>{`${puzzles.filter(({ id }) => progress.standing(pack.id, id) === "solved").length} of ${puzzles.length} solved`}</span>
            </div>
            <ol>
              {puzzles.map((puzzle) => (
                <PuzzleLink
                  key={puzzle.id}
                  pack={pack.id}
                  puzzle={puzzle}
                  standing={progress.standing(pack.id, puzzle.id)}
                />
              ))}
            </ol>
          </section>
        ))}
      </article>
    </Page>
  );
}
