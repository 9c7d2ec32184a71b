import { lazy, useEffect, useState, type ReactNode } from "react";
import type { PublishedPuzzle } from "../../publish/site-format";
import { puzzlesOf, type PuzzleOutline } from "../../pack/pack";
import { isEmbedded, postVerdict } from "../navigation/embed";
import { useStore } from "../components/hooks";
import { Resource } from "../../common/resource";
import { puzzleResource, type OutlinedPack } from "../packs/offered-packs";
import { ExportWork } from "../packs/ExportWork";
import { quietConnection } from "../services/quiet-connection";
import { hrefOf } from "../navigation/route";
import { progress } from "../services/progress";
import { Deferred } from "../shell/Deferred";
import { Icon } from "../components/Icon";
import { NotFound, Waiting } from "../shell/Message";
import { Page } from "../shell/Page";
import type { AfterSolvingProps } from "./AfterSolving";
import { useDraft } from "../workbench/draft";
import { Workbench } from "../workbench/Workbench";

const ShareDialog = lazy(() => import("./ShareDialog"));
const SharedAttempt = lazy(() => import("./SharedAttempt"));

interface Props {
  readonly pack: OutlinedPack;
  readonly id: string;
  /** The attempt that a share link carries. */
  readonly shared?: string;
}

export function SolveRoute(props: Props): ReactNode {
  const { pack, id } = props;
  const exists = puzzlesOf(pack).some((puzzle) => puzzle.id === id);
  return exists ? <Loader {...props} /> : <NotFound what={`“${pack.title}” has no puzzle called “${id}”.`} />;
}

function Loader({ id, ...props }: Props): ReactNode {
  const resource = puzzleResource(props.pack, id);
  const loading = useStore(resource);
  return loading.state === "ready" ? (
    <SolvePage {...props} puzzle={loading.value} />
  ) : (
    <Waiting for="the puzzle" loading={loading} retry={resource.retry} />
  );
}

type AfterSolvingModule = Resource<typeof import("./AfterSolving")>;
let afterSolvingModule: AfterSolvingModule | undefined;

/** The first call starts the download. If that fails, the page does without the suggestions. */
function afterSolving(): AfterSolvingModule {
  return (afterSolvingModule ??= new Resource(() => import("./AfterSolving")));
}

function Suggestions(props: AfterSolvingProps): ReactNode {
  const loading = useStore(afterSolving());
  return loading.state === "ready" && <loading.value.AfterSolving {...props} />;
}

function SolvePage({
  pack,
  puzzle,
  shared,
}: Omit<Props, "id"> & { readonly puzzle: PublishedPuzzle }): ReactNode {
  const draft = useDraft(progress, { pack: pack.id, puzzle: puzzle.id });
  const [sharing, setSharing] = useState<string>();
  const all = puzzlesOf(pack);
  const at = all.findIndex(({ id }) => id === puzzle.id);
  const [previous, next] = [all[at - 1], all[at + 1]];
  const chapter = pack.chapters.find(({ puzzles }) => puzzles.some(({ id }) => id === puzzle.id));

  useEffect(() => {
    void quietConnection.then(() => {
      afterSolving();
      if (next) puzzleResource(pack, next.id);
    });
  }, [pack, next]);

  const step = (to: PuzzleOutline | undefined, label: string, icon: "left" | "right"): ReactNode =>
    to ? (
      <a
        className="icon-button"
        href={hrefOf(pack.id, to.id)}
        aria-label={`${label}: ${to.title}`}
        title={to.title}
      >
        <Icon name={icon} />
      </a>
    ) : (
      <span className="icon-button" data-disabled>
        <Icon name={icon} />
      </span>
    );
  const header = (
    <nav className="trail" aria-label="This pack">
      <a href={hrefOf(pack.id)} lang={pack.language}>
        {pack.title}
      </a>
      <span className="trail-chapter" lang={pack.language}>
        {chapter?.title}
      </span>
      <span className="trail-steps">
        {step(previous, "Earlier puzzle", "left")}
        {at + 1} of {all.length}
        {step(next, "Later puzzle", "right")}
      </span>
    </nav>
  );
  const onward = (
    <a className="button primary" href={next ? hrefOf(pack.id, next.id) : hrefOf(pack.id)}>
      {next ? "Next puzzle" : "Back to the pack"} <Icon name="arrow" />
    </a>
  );

  return (
    <Page title={puzzle.title} header={header} layout="fixed">
      {shared === undefined ? (
        <Workbench
          puzzle={puzzle}
          fingerprint={all[at]?.fingerprint}
          draft={draft}
          onward={!isEmbedded && onward}
          related={!isEmbedded && <Suggestions packId={pack.id} puzzle={puzzle} />}
          actions={isEmbedded && <ExportWork pack={pack} />}
          onShare={setSharing}
          onVerdict={(verdict) => postVerdict(pack.manifestId, puzzle.id, verdict)}
        />
      ) : (
        <Deferred what="the shared attempt">
          <SharedAttempt puzzle={puzzle} token={shared} own={draft} ownHref={hrefOf(pack.id, puzzle.id)} />
        </Deferred>
      )}
      {sharing !== undefined && (
        <Deferred what="the share link">
          <ShareDialog pack={pack} puzzle={puzzle.id} text={sharing} onClose={() => setSharing(undefined)} />
        </Deferred>
      )}
    </Page>
  );
}
