// The cast mends one form, and each of the others would need its own. The
// order is lost where `useDraft` returns, so that is the place to keep it.
import { useState } from "react";

/** A copy of `saved` that a form can change, a few fields at a time. */
export function useDraft<T extends object>(saved: T) {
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
  const [delivery, edit] = useDraft(saved) as [
    Delivery,
    (changes: Partial<Delivery>) => void,
  ];
  return (
    <button onClick={() => edit({ express: true })}>
      Send express to {delivery.address}
    </button>
  );
}
