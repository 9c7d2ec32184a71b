/**
 * An object with one property, for a name that is a single literal. The
 * compiler would give `{ [name]: value }` an index signature instead.
 */
export function column<Name extends string, Value>(
  name: Name,
  value: Value,
): Record<Name, Value> {
  return { [name]: value } as Record<Name, Value>;
}

export interface Walk {
  readonly name: string;
  readonly km: number;
  readonly climb: number;
  readonly muddy: boolean;
}

export const walks: readonly Walk[] = [
  { name: "Ridge", km: 12, climb: 600, muddy: false },
  { name: "Marsh", km: 5, climb: 0, muddy: true },
  { name: "Towpath", km: 15, climb: 0, muddy: false },
  { name: "Beacon", km: 5, climb: 300, muddy: false },
];
