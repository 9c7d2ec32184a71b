import { expect, test } from "vitest";
import { servedOptions } from "./served-options";

test.each(["127.0.0.1", "localhost", "::1"])(
  "on %s the author sees the solutions, unless they say no",
  (host) => {
    expect(servedOptions(host, {}).solutions).toBe(true);
    expect(servedOptions(host, { solutions: false }).solutions).toBe(false);
  },
);

test.each(["0.0.0.0", "::", "", "192.168.1.7", "127.example.org"])("on %j the pack decides", (host) => {
  expect(servedOptions(host, {}).solutions).toBeUndefined();
  expect(servedOptions(host, { solutions: true }).solutions).toBe(true);
});
