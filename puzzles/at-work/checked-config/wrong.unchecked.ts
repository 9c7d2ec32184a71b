// The names are back, but nothing checks the entries, so a misspelt
// `timeoutMs` would go unnoticed again. And with no type to guide it, each
// `method` widens to `string`.
export const services = {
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
  return 1 + services.billing.retry.times;
}
