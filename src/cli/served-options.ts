import { isIPv4 } from "node:net";
import type { HandoutOptions } from "../publish/handout";

/** Whether only this machine can reach a server that listens on `host`. */
export function isLoopback(host: string): boolean {
  return isIPv4(host) ? host.startsWith("127.") : ["localhost", "::1"].includes(host.toLowerCase());
}

/** On this machine alone, the site is the author's preview and has the solutions. Anywhere else it is a hand-out. */
export function servedOptions(host: string, asked: HandoutOptions): HandoutOptions {
  return isLoopback(host) ? { ...asked, solutions: asked.solutions ?? true } : asked;
}
