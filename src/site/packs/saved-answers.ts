/** Once loaded, keeps every saved answer judged against its puzzle as it is now. */
import { codeOf } from "../../pack/pack";
import { Rejudging } from "../../progress/rejudging";
import { newClient } from "../services/client";
import { outline, loadPuzzle, type OutlinedPack } from "./offered-packs";
import { parseRoute } from "../navigation/route";
import { progress } from "../services/progress";

/** It has a worker of its own while there is work, so that no live verdict waits in line behind a saved answer. */
const client = newClient();

export const rejudging = new Rejudging<OutlinedPack>(progress, {
  packs: () => {
    const loading = outline.get();
    return loading.state === "ready" ? loading.value : [];
  },
  judge: async (pack, id, text) => {
    const puzzle = await loadPuzzle(pack, id);
    const { status, isOutOfTime } = await client.judgePatiently(
      { ...codeOf(puzzle), detail: "status" },
      text,
    );
    return { status, isOutOfTime, hintCount: puzzle.html.hints.length };
  },
  rest: () => client.close(),
});

const catchUp = (): void => void rejudging.catchUp();
progress.changes.subscribe(catchUp);
outline.subscribe(catchUp);
addEventListener("online", () => void rejudging.retry());

function judgeLeftDrafts(): void {
  const route = parseRoute(location.hash);
  void rejudging.judgeLeftDrafts(route.page === "solve" ? route : undefined);
}
addEventListener("hashchange", judgeLeftDrafts);
judgeLeftDrafts();
