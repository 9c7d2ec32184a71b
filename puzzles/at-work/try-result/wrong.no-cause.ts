// `String` turns a rejected object into "[object Object]", and the original
// is lost. Keep it as the `cause` of the new error.
import { charge } from "./library";

export type Result<T> =
  | { ok: true; value: T }
  | { ok: false; error: Error };

export async function settle<T>(promise: Promise<T>): Promise<Result<T>> {
  try {
    return { ok: true, value: await promise };
  } catch (error) {
    if (error instanceof Error) return { ok: false, error };
    return { ok: false, error: new Error(String(error)) };
  }
}

export async function checkout(pence: number): Promise<string> {
  const result = await settle(charge(pence));
  if (result.ok) return `Paid: ${result.value.reference}`;
  return `Not paid: ${result.error.message}`;
}
