import { useState } from "react";

/** A copy of `saved` that a form can change, a few fields at a time. */
export function useDraft<T extends object>(saved: T) {
  const [draft, setDraft] = useState(saved);
  function edit(changes: Partial<T>) {
    setDraft((current) => ({ ...current, ...changes }));
  }
  return [draft, edit] as const;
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
