// This spells out the type that the compiler had already inferred: an array of
// any length, with either thing in any place. You need a type that says what
// is in each position.
import { useState } from "react";

/** A copy of `saved` that a form can change, a few fields at a time. */
export function useDraft<T extends object>(
  saved: T,
): (T | ((changes: Partial<T>) => void))[] {
  const [draft, setDraft] = useState(saved);
  function edit(changes: Partial<T>) {
    setDraft((current) => ({ ...current, ...changes }));
  }
  return [draft, edit];
}

export interface Delivery {
  address: string;
  express: boolean;
}

export function DeliveryForm({ saved }: { saved: Delivery }) {
  const [delivery, edit] = useDraft(saved);
  return (
    <button onClick={() => edit({ express: true })}>
      Send express to {delivery.address}
    </button>
  );
}
