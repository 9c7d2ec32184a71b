// `?.` quiets this one caller. `Result` still allows a success with no value,
// so a test of `ok` tells the next caller nothing.
import { charge } from "./library";

export type Result<T> = { ok: boolean; value?: T; error?: Error };

export async function settle<T>(promise: Promise<T>): Promise<Result<T>> {
  try {
    return { ok: true, value: await promise };
  } catch (error) {
    if (error instanceof Error) return { ok: false, error };
    return { ok: false, error: new Error(String(error), { cause: error }) };
  }
}

export async function checkout(pence: number): Promise<string> {
  const result = await settle(charge(pence));
  if (result.ok) return `Paid: ${result.value?.reference}`;
  return `Not paid: ${result.error?.message}`;
}
