import { charge } from "./library";

/** Both members name both properties, so a result can be destructured. */
export type Result<T> =
  | { ok: true; value: T; error?: undefined }
  | { ok: false; value?: undefined; error: Error };

function toError(reason: unknown): Error {
  if (reason instanceof Error) return reason;
  return new Error(String(reason), { cause: reason });
}

export function settle<T>(promise: Promise<T>): Promise<Result<T>> {
  return promise.then(
    (value) => ({ ok: true, value }),
    (reason: unknown) => ({ ok: false, error: toError(reason) }),
  );
}

export async function checkout(pence: number): Promise<string> {
  const result = await settle(charge(pence));
  if (result.ok) return `Paid: ${result.value.reference}`;
  return `Not paid: ${result.error.message}`;
}
