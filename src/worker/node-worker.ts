import { parentPort } from "node:worker_threads";
import { nodeHost } from "./node-host";
import type { Request } from "./protocol";
import { serve } from "./serve";

const handle = serve(nodeHost, (reply) => parentPort?.postMessage(reply));
parentPort?.on("message", (request: Request) => void handle(request));
