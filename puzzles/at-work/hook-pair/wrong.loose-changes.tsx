// The pair is right, but `object` lets `edit` take a misspelt field, or a
// value of the wrong type. A return type is all that callers see, so it must
// say as much as the function did.
import { useState } from "react";

/** A copy of `saved` that a form can change, a few fields at a time. */
export function useDraft<T extends object>(
  saved: T,
): [T, (changes: object) => void] {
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
