// The union is right, but `as Error` is a guess. A declined card rejects with
// a string, and the customer reads "Not paid: undefined".
import { charge } from "./library";

export type Result<T> =
  | { ok: true; value: T }
  | { ok: false; error: Error };

export async function settle<T>(promise: Promise<T>): Promise<Result<T>> {
  try {
    return { ok: true, value: await promise };
  } catch (error) {
    return { ok: false, error: error as Error };
  }
}

export async function checkout(pence: number): Promise<string> {
  const result = await settle(charge(pence));
  if (result.ok) return `Paid: ${result.value.reference}`;
  return `Not paid: ${result.error.message}`;
}
