import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { contentType } from "../../src/cli/site-server";
import { staticHost } from "./static-host";

export const LOOPBACK = { name: "loopback", bitsPerSecond: Infinity, roundTripMs: 0 };
export const TEN_MBIT = { name: "10 Mbit/s", bitsPerSecond: 10_000_000, roundTripMs: 20 };

const PACKET = 1460;
const compressed = new Map();

export function gzipped(file) {
  if (!compressed.has(file)) compressed.set(file, gzipSync(readFileSync(file)));
  return compressed.get(file);
}

/**
 * A static host that gzips, behind one link that all responses share a packet at a time. The limit is on the
 * server's side, so it covers workers' requests too, which the browser's own throttling misses.
 */
export async function slowHost(folder, { bitsPerSecond, roundTripMs }) {
  const host = await staticHost(folder);
  const sent = [];
  const sending = [];
  let busyUntil = 0;
  let timer;

  const pump = () => {
    timer = undefined;
    while (sending.length > 0 && busyUntil <= performance.now()) {
      const { name, response, body } = sending.shift();
      if (response.destroyed) continue;
      const part = bitsPerSecond === Infinity ? body : body.subarray(0, PACKET);
      busyUntil += (part.length * 8_000) / bitsPerSecond;
      sent.push({ name, bytes: part.length, at: performance.timeOrigin + performance.now() });
      response.write(part);
      if (part.length === body.length) response.end();
      else sending.push({ name, response, body: body.subarray(part.length) });
    }
    if (sending.length > 0) timer = setTimeout(pump, 1);
  };

  host.intercept = (name, response) => {
    const file = join(folder, name);
    if (!statSync(file, { throwIfNoEntry: false })?.isFile()) return false;
    const body = gzipped(file);
    response.writeHead(200, {
      "Content-Type": contentType(file),
      "Content-Encoding": "gzip",
      "Content-Length": body.length,
      "Cache-Control": "max-age=600",
    });
    const start = () => {
      sending.push({ name, response, body });
      if (timer) return;
      busyUntil = Math.max(busyUntil, performance.now());
      pump();
    };
    if (roundTripMs > 0) setTimeout(start, roundTripMs);
    else start();
    return true;
  };

  /** Every byte that left the host between two moments, in ms since 1970, parts of unfinished files included. */
  const bytesBetween = (from, to) =>
    sent.filter(({ at }) => from <= at && at <= to).reduce((sum, { bytes }) => sum + bytes, 0);
  return Object.assign(host, { sent, bytesBetween });
}
