import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";
import { afterPaint } from "../../editor/after-paint";
import { puzzlesOf } from "../../pack/pack";
import { App } from "./App";
import { addFonts } from "./fonts";
import { cataloguePage } from "./catalogue-page";
import { siteCatalogue } from "../packs/catalogue";
import { outline, puzzleResource } from "../packs/offered-packs";
import { keepOffline } from "../offline/updates";
import { quietConnection } from "../services/quiet-connection";
import { parseRoute } from "../navigation/route";
import { isScorm } from "../storage/scope";
import { client } from "../services/client";
import { surviveTranslation } from "./translation";
import "../styles/tokens.css";
import "../styles/base.css";
import "../styles/controls.css";
import "../styles/prose.css";

/** Drawing a "Loading" page costs more than a quick download, so the first render waits this long for its content. */
const PATIENCE_MS = 300;

async function loadFirstView(): Promise<void> {
  const route = parseRoute(location.hash);
  if (route.page !== "solve") {
    const page = route.page === "catalogue" && cataloguePage().settled();
    await Promise.all([outline.settled(), siteCatalogue().settled(), page]);
    return;
  }
  client.start();
  const packs = await outline.settled();
  const pack = packs?.find(({ id }) => id === route.pack);
  if (pack && puzzlesOf(pack).some(({ id }) => id === route.puzzle))
    await puzzleResource(pack, route.puzzle).settled();
}

async function start(root: HTMLElement): Promise<void> {
  surviveTranslation(root);
  const isCached = Boolean(navigator.serviceWorker?.controller);
  if (isCached) addFonts();
  if (isCached) setTimeout(keepOffline);
  else void quietConnection.then(keepOffline);
  // In a SCORM package nothing is shown without the code that finds out whose work to show.
  const courseSite = isScorm && (await import("./course-site"));
  const firstView = courseSite ? courseSite.joinCourseSite().then(loadFirstView) : loadFirstView();
  await Promise.race([firstView, new Promise((resolve) => setTimeout(resolve, PATIENCE_MS))]);
  flushSync(() => createRoot(root).render(<App />));
  await firstView.then(afterPaint);
  if (!isCached) addFonts();
  if (parseRoute(location.hash).page === "solve") await Promise.race([client.downloaded, quietConnection]);
  // Should this fail to load, answers stay as they are until the next visit, and count towards no score.
  await import("../packs/saved-answers").catch(() => undefined);
}

const root = document.getElementById("root");
// With no origin of its own the page can start no worker, and a script in `index.html` has said so.
if (root && self.origin !== "null") void start(root);
