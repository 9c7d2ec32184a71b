// The names are known now, at the cost of writing them twice. But each entry
// is still just some `Service`, so its method and its retries are forgotten.
import type { Service } from "./library";

export const services: Record<"search" | "billing", Service> = {
  search: { path: "/search", method: "GET", retry: false },
  billing: {
    path: "/charges",
    method: "POST",
    retry: { times: 3, waitMs: 200 },
    timeoutMs: 5000,
  },
};

export type ServiceName = keyof typeof services;

export function requestLine(name: ServiceName): string {
  const { method, path } = services[name];
  return `${method} ${path}`;
}

export function billingAttempts(): number {
  const { retry } = services.billing;
  return 1 + (retry ? retry.times : 0);
}
