import { charge } from "./library";

export type Result<T> = { ok: boolean; value?: T; error?: unknown };

export async function settle<T>(promise: Promise<T>): Promise<Result<T>> {
  try {
    return { ok: true, value: await promise };
  } catch (error) {
    return { ok: false, error };
  }
}

export async function checkout(pence: number): Promise<string> {
  const result = await settle(charge(pence));
  if (result.ok) return `Paid: ${result.value.reference}`;
  return `Not paid: ${result.error.message}`;
}
