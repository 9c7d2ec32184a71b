import { useEffect, useEffectEvent, useRef, useState, type ReactNode } from "react";
import { freeId } from "../../pack/ids";
import { puzzlesOf } from "../../pack/pack";
import { plural } from "../../common/plural";
import { isEmbedded } from "../navigation/embed";
import type { OfferedPack } from "../packs/offered-packs";
import { hrefOf, parseRoute } from "../navigation/route";
import { Page } from "../shell/Page";
import { linesOf, Problems } from "../components/Problems";
import {
  readIncomingPack,
  fetchPack,
  isUnchanged,
  packFilesOf,
  storePack,
  type IncomingPack,
} from "../packs/incoming-pack";
import { opening, type Opening } from "../packs/opening";

type Step =
  | { readonly at: "working" }
  | { readonly at: "consent"; readonly url: URL }
  | { readonly at: "cancelled"; readonly url: URL }
  | { readonly at: "clash"; readonly incoming: IncomingPack; readonly existing: OfferedPack }
  | { readonly at: "failed"; readonly lines: readonly string[] };

function urlOf(link: string): URL | undefined {
  const url = URL.canParse(link, location.href) ? new URL(link, location.href) : undefined;
  return url && /^https?:$/.test(url.protocol) ? url : undefined;
}

function firstStep(request: Opening, isAgreed: boolean): Step {
  if (request.from === "files") return { at: "working" };
  const url = urlOf(request.link);
  if (!url)
    return {
      at: "failed",
      lines: [`${request.link} is not a web address. A pack's link starts with https://.`],
    };
  return isAgreed || url.origin === location.origin ? { at: "working" } : { at: "consent", url };
}

/** Fetches or reads a pack and stores it, asking before it contacts another site or replaces anything. */
export default function PackOpener({
  request,
  packs,
}: {
  readonly request: Opening;
  readonly packs: readonly OfferedPack[];
}): ReactNode {
  const url = request.from === "link" ? urlOf(request.link) : undefined;
  const saved = url && packs.find(({ stored }) => stored?.link === url.href);
  // A copy that came from this very address on another site shows that the user has agreed to it before.
  const isAgreed =
    request.from === "link" && (request.isAsked || (saved !== undefined && url?.origin !== location.origin));
  const [step, setStep] = useState(() => firstStep(request, isAgreed));
  const running = useRef<AbortController>(undefined);

  const run = (work: (signal: AbortSignal) => Promise<void>): void => {
    running.current?.abort();
    running.current = new AbortController();
    const { signal } = running.current;
    setStep({ at: "working" });
    work(signal).catch(
      (error: unknown) => signal.aborted || setStep({ at: "failed", lines: linesOf(error) }),
    );
  };
  const store = async (
    signal: AbortSignal,
    incoming: IncomingPack,
    id: string,
    replaced?: OfferedPack,
  ): Promise<void> => {
    await storePack(incoming, id, replaced);
    signal.throwIfAborted();
    finish({ id, manifestId: incoming.pack.id });
  };
  const receive = async (signal: AbortSignal, mayLeave: boolean): Promise<void> => {
    const files =
      request.from === "files"
        ? await packFilesOf(await request.files)
        : await fetchPack(url ?? new URL(location.href), mayLeave, signal);
    const incoming = readIncomingPack(files, url?.href);
    const withSameId = packs.filter(
      ({ id, manifestId }) => manifestId === incoming.pack.id || id === incoming.pack.id,
    );
    const sameness = await Promise.all(withSameId.map((existing) => isUnchanged(incoming, existing)));
    const same = withSameId.find((_existing, index) => sameness[index]);
    signal.throwIfAborted();
    // The same pack from a new address is stored again, so that the address is remembered.
    if (same) return url && !saved ? store(signal, incoming, same.id, same) : finish(same);
    const existing = withSameId.find((each) => each === saved) ?? withSameId[0];
    return existing
      ? setStep({ at: "clash", incoming, existing })
      : store(signal, incoming, incoming.pack.id);
  };
  const begin = useEffectEvent(() => {
    if (step.at === "working") run((signal) => receive(signal, isAgreed));
  });
  useEffect(() => {
    queueMicrotask(() => begin());
    return () => running.current?.abort();
  }, []);

  // A course page may have several frames with one pack. Once one of them has stored it, the others stop asking.
  const follow = useEffectEvent((stored: OfferedPack) => {
    if (step.at !== "working") finish(stored);
  });
  useEffect(() => saved && follow(saved), [saved]);

  const fetchNow = (): void => run((signal) => receive(signal, isAgreed || url?.origin !== location.origin));
  const cancel = (): void => {
    running.current?.abort();
    if (url && !saved && needsThePack(packs)) setStep({ at: "cancelled", url });
    else finish();
  };

  return (
    <Page title="Opening a pack">
      <div className="page-message" aria-live="polite">
        {step.at === "working" && <h1>Opening the pack…</h1>}
        {step.at === "consent" && (
          <>
            <h1>Fetch a pack from {step.url.host}?</h1>
            <p>
              This link asks Covary to download <code>{step.url.href}</code>. That site will see the request.
              A pack cannot run code outside the judge's sandbox.
            </p>
          </>
        )}
        {step.at === "cancelled" && (
          <>
            <h1>The pack has not been opened</h1>
            <p>
              This page needs the pack at <code>{step.url.href}</code>.
            </p>
          </>
        )}
        {step.at === "clash" && (
          <>
            <h1>
              {step.existing.stored
                ? `Update “${step.existing.title}”?`
                : "This site already has a pack with that id"}
            </h1>
            <p>
              “{step.incoming.pack.title}” ({plural(puzzlesOf(step.incoming.pack).length, "puzzle")}) has the
              same id, <code>{step.incoming.pack.id}</code>, as the pack that is already here.{" "}
              {step.existing.stored
                ? "Updating replaces the stored pack and keeps your progress."
                : "It can be opened beside that one, with progress of its own."}
            </p>
          </>
        )}
        {step.at === "failed" && (
          <>
            <h1>This pack cannot be opened</h1>
            <Problems lines={step.lines} />
          </>
        )}
        <div className="button-row">
          {(step.at === "consent" || step.at === "cancelled") && (
            <button className="button primary" onClick={fetchNow}>
              Fetch the pack
            </button>
          )}
          {step.at === "failed" && url && (
            <button className="button" onClick={fetchNow}>
              Try again
            </button>
          )}
          {step.at === "clash" && step.existing.stored && (
            <button
              className="button primary"
              onClick={() => run((signal) => store(signal, step.incoming, step.existing.id, step.existing))}
            >
              Update
            </button>
          )}
          {step.at === "clash" && (
            <button
              className="button"
              onClick={() =>
                run((signal) =>
                  store(
                    signal,
                    step.incoming,
                    freeId(
                      step.incoming.pack.id,
                      packs.map(({ id }) => id),
                    ),
                  ),
                )
              }
            >
              Keep both
            </button>
          )}
          {saved && (
            <button className="button" onClick={() => finish(saved)}>
              Use the saved copy
            </button>
          )}
          {step.at !== "cancelled" && (
            <button className="button" onClick={cancel}>
              {step.at === "failed" ? "Back" : "Cancel"}
            </button>
          )}
          {step.at === "cancelled" && !isEmbedded && (
            <a className="button" href="#/" onClick={() => finish()}>
              See all puzzles
            </a>
          )}
        </div>
      </div>
    </Page>
  );
}

/** Whether the address has nothing to show without the pack that is being opened. */
function needsThePack(packs: readonly OfferedPack[]): boolean {
  const route = parseRoute(location.hash);
  const named = "pack" in route ? route.pack : undefined;
  return named === undefined ? isEmbedded : !packs.some(({ id }) => id === named);
}

/** Goes to the pack, or to the puzzle in it that the link named. An embedded page keeps its link for next time. */
function finish(pack?: Pick<OfferedPack, "id" | "manifestId">): void {
  const address = new URL(location.href);
  const route = parseRoute(address.hash);
  const isNamed = route.page === "solve" && (route.pack === pack?.manifestId || route.pack === pack?.id);
  if (pack)
    address.hash = isNamed
      ? hrefOf(pack.id, route.puzzle) + address.hash.replace(/^[^?]*/, "")
      : hrefOf(pack.id);
  if (!isEmbedded) address.searchParams.delete("pack");
  history.replaceState(null, "", address);
  dispatchEvent(new HashChangeEvent("hashchange"));
  opening.set(undefined);
}
