// While the annotation is there, it is the variable's type, whatever follows
// the value. It has to go.
import type { Service } from "./library";

export const services: Record<string, Service> = {
  search: { path: "/search", method: "GET", retry: false },
  billing: {
    path: "/charges",
    method: "POST",
    retry: { times: 3, waitMs: 200 },
    timeoutMs: 5000,
  },
} satisfies Record<string, Service>;

export type ServiceName = keyof typeof services;

export function requestLine(name: ServiceName): string {
  const { method, path } = services[name];
  return `${method} ${path}`;
}

export function billingAttempts(): number {
  return 1 + services.billing.retry.times;
}
