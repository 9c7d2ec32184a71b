export interface Service {
  path: string;
  method: "GET" | "POST";
  retry: false | { times: number; waitMs: number };
  timeoutMs?: number;
}
