import { once } from "node:events";
import type { Server } from "node:http";
import type { AddressInfo } from "node:net";
import { basename, resolve } from "node:path";
import { watch } from "chokidar";
import { InvalidArgumentError, type Command } from "commander";
import type { HandoutOptions } from "../../publish/handout";
import { isClutter } from "../../pack/paths";
import { messageOf } from "../../common/problem";
import { describeHandouts, withHandoutOptions } from "../handout-options";
import { isLoopback, servedOptions } from "../served-options";
import { packPaths } from "../bundled-packs";
import { playgroundPackages, publish, readHandouts } from "../site-files";
import { SiteServer } from "../site-server";
import { print, printError } from "../terminal";

/** A port that other tools leave alone: the site's service worker stays on its origin after the server stops. */
const DEFAULT_PORT = 7439;
/** Editors save in several steps, and a checkout changes many files at once. */
const SETTLE_MS = 100;

export function serveCommand(program: Command): void {
  withHandoutOptions(
    program.command("serve"),
    'included, unless others can reach the --host and pack.yaml does not say "solutions: shown"',
  )
    .description("serve the site with these packs, and reload it when they change")
    .argument("[pack...]", "folders or zips (default: the bundled packs)")
    .option("--port <port>", `the port to listen on (default: ${DEFAULT_PORT}, or a free one)`, parsePort)
    .option("--host <host>", "the address to listen on", "127.0.0.1")
    .action(serve);
}

async function serve(
  named: string[],
  { port, host, ...asked }: HandoutOptions & { port?: number; host: string },
): Promise<void> {
  const paths = packPaths(named).map((path) => resolve(path));
  const packages = playgroundPackages(named);
  const server = new SiteServer();
  const options = servedOptions(host, asked);
  const handouts = await readHandouts(paths, options);
  server.update(await publish(handouts, packages));
  await listen(server.http, host, port);

  let timer: NodeJS.Timeout | undefined;
  let publishing = Promise.resolve();
  const republish = async (): Promise<void> => {
    try {
      server.update(await publish(await readHandouts(paths, options), packages));
      print("Reloaded.");
    } catch (error) {
      printError(`${messageOf(error)}\nStill serving the last version that could be read.`);
    }
  };
  const ignored = (path: string): boolean => !paths.includes(path) && isClutter(basename(path));
  const watcher = watch(paths, { ignoreInitial: true, followSymlinks: false, depth: 3, ignored })
    .on("error", (error) => printError(`Cannot watch for changes: ${messageOf(error)}`))
    .on("all", () => {
      clearTimeout(timer);
      timer = setTimeout(() => void (publishing = publishing.then(republish)), SETTLE_MS);
    });
  await new Promise<void>((ready) => watcher.once("ready", ready));

  const { port: bound } = server.http.address() as AddressInfo;
  print(`Covary is at http://${host.includes(":") ? `[${host}]` : host}:${bound}/ (Ctrl+C stops it)`);
  if (!isLoopback(host)) print(describeHandouts(handouts, options));
}

async function listen(server: Server, host: string, port?: number): Promise<void> {
  try {
    await once(server.listen(port ?? DEFAULT_PORT, host), "listening");
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "EADDRINUSE") throw error;
    if (port !== undefined)
      throw new Error(`Port ${port} is in use. Choose another with --port.`, { cause: error });
    await listen(server, host, 0);
  }
}

function parsePort(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65_535)
    throw new InvalidArgumentError("It must be a number from 0 to 65535.");
  return Number(text);
}
