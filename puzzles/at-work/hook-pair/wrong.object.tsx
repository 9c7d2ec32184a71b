// An object keeps each property's type, and is a good choice for a hook with
// many results. But the forms take this one apart by position, as they do
// `useState`, so it has to stay a pair.
import { useState } from "react";

/** A copy of `saved` that a form can change, a few fields at a time. */
export function useDraft<T extends object>(saved: T) {
  const [draft, setDraft] = useState(saved);
  function edit(changes: Partial<T>) {
    setDraft((current) => ({ ...current, ...changes }));
  }
  return { draft, edit };
}

export interface Delivery {
  address: string;
  express: boolean;
}

export function DeliveryForm({ saved }: { saved: Delivery }) {
  const { draft: delivery, edit } = useDraft(saved);
  return (
    <button onClick={() => edit({ express: true })}>
      Send express to {delivery.address}
    </button>
  );
}
