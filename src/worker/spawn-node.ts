import { setFlagsFromString } from "node:v8";
import { Worker } from "node:worker_threads";
import type { Spawn } from "./protocol";

const COMPILER_HEAP_MB = 1024;
/** Nearly all that a check allocates dies with it, and is cheapest to collect while it is young. */
const YOUNG_HEAP_MB = 96;

/** `script` is the built `node-worker.ts`. */
export function spawnNode(script: URL): Spawn {
  // After some hundreds of checks V8 would optimise the compiler's largest functions, which takes over 100 MB
  // for each worker and makes nothing quicker.
  setFlagsFromString("--max-optimized-bytecode-size=10000");
  // Inlining takes processor time from the other workers.
  setFlagsFromString("--no-turbo-inlining");
  return (events) => {
    const worker = new Worker(script, {
      resourceLimits: { maxOldGenerationSizeMb: COMPILER_HEAP_MB, maxYoungGenerationSizeMb: YOUNG_HEAP_MB },
    });
    worker.on("message", events.onReply);
    worker.on("error", (error: NodeJS.ErrnoException) =>
      events.onCrash(error, error.code === "ERR_WORKER_OUT_OF_MEMORY"),
    );
    return { post: (request) => worker.postMessage(request), terminate: () => void worker.terminate() };
  };
}
