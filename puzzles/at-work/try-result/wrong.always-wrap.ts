// A real `Error` is wrapped too, so a caller can no longer test for its
// class. Only what is not an `Error` needs wrapping.
import { charge } from "./library";

export type Result<T> =
  | { ok: true; value: T }
  | { ok: false; error: Error };

export async function settle<T>(promise: Promise<T>): Promise<Result<T>> {
  try {
    return { ok: true, value: await promise };
  } catch (error) {
    const message = error instanceof Error ? error.message : String(error);
    return { ok: false, error: new Error(message, { cause: error }) };
  }
}

export async function checkout(pence: number): Promise<string> {
  const result = await settle(charge(pence));
  if (result.ok) return `Paid: ${result.value.reference}`;
  return `Not paid: ${result.error.message}`;
}
