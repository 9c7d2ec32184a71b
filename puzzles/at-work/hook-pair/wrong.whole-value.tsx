// The pair is right, but this return type makes `edit` ask for a whole `T`. A
// form should be able to send only the fields that have changed.
import { useState } from "react";

/** A copy of `saved` that a form can change, a few fields at a time. */
export function useDraft<T extends object>(
  saved: T,
): [T, (changes: T) => void] {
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
    <button onClick={() => edit({ ...delivery, express: true })}>
      Send express to {delivery.address}
    </button>
  );
}
