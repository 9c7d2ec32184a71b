import type { Reply, Spawn } from "./protocol";

export const spawnWeb: Spawn = ({ onReply, onCrash }) => {
  const worker = new Worker(new URL("./web-worker.ts", import.meta.url), { type: "module", name: "judge" });
  worker.addEventListener("message", (event: MessageEvent<Reply>) => onReply(event.data));
  worker.addEventListener("error", (event) => {
    event.preventDefault();
    onCrash(new Error(event.message || "Its script could not be downloaded."), false);
  });
  return { post: (request) => worker.postMessage(request), terminate: () => worker.terminate() };
};
