// A constraint asks for at least what `Service` has, and allows more. A
// misspelt `timeoutMs` is just an extra property to it, so that slip would go
// unnoticed again.
import type { Service } from "./library";

function define<Table extends Record<string, Service>>(table: Table): Table {
  return table;
}

export const services = define({
  search: { path: "/search", method: "GET", retry: false },
  billing: {
    path: "/charges",
    method: "POST",
    retry: { times: 3, waitMs: 200 },
    timeoutMs: 5000,
  },
});

export type ServiceName = keyof typeof services;

export function requestLine(name: ServiceName): string {
  const { method, path } = services[name];
  return `${method} ${path}`;
}

export function billingAttempts(): number {
  return 1 + services.billing.retry.times;
}
