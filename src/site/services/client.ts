import { JudgeClient } from "../../worker/client";
import { spawnWeb } from "../../worker/spawn-web";

/** The page has one worker, so that every part of it uses the same warm compiler. */
export const client = new JudgeClient(spawnWeb);
