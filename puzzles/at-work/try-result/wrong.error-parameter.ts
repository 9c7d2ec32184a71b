// A promise's type says nothing about how it rejects, so there is nothing to
// infer `E` from. It is whatever the caller hopes for, and only a cast can
// produce one.
import { charge } from "./library";

export type Result<T, E> =
  | { ok: true; value: T }
  | { ok: false; error: E };

export async function settle<T, E = Error>(
  promise: Promise<T>,
): Promise<Result<T, E>> {
  try {
    return { ok: true, value: await promise };
  } catch (error) {
    return { ok: false, error: error as E };
  }
}

export async function checkout(pence: number): Promise<string> {
  const result = await settle(charge(pence));
  if (result.ok) return `Paid: ${result.value.reference}`;
  return `Not paid: ${result.error.message}`;
}
