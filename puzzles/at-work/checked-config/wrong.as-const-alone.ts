// `as const` remembers everything and checks nothing. Misspell `timeoutMs`,
// and this still compiles.
import type { Service } from "./library";

export const services = {
  search: { path: "/search", method: "GET", retry: false },
  billing: {
    path: "/charges",
    method: "POST",
    retry: { times: 3, waitMs: 200 },
    timeoutMs: 5000,
  },
} as const;

export type ServiceName = keyof typeof services;

export function requestLine(name: ServiceName): string {
  const { method, path } = services[name];
  return `${method} ${path}`;
}

export function billingAttempts(): number {
  return 1 + services.billing.retry.times;
}
