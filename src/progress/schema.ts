/**
 * Describes a stored object once, for both its type and the check of what is read. Every first view reads such
 * objects, and a schema library would be more than all that is left of its byte budget.
 */
interface Kinds {
  string: string;
  number: number;
  boolean: boolean;
  object: Readonly<Record<string, unknown>>;
}

export type Schema = Readonly<Record<string, keyof Kinds>>;

/** Any field may be missing. */
export type Fields<S extends Schema> = { readonly [Name in keyof S]?: Kinds[S[Name]] };

export function fits<S extends Schema>(schema: S, value: unknown): value is Fields<S> {
  const kindOf = (each: unknown): string => (each === null || Array.isArray(each) ? "other" : typeof each);
  return (
    kindOf(value) === "object" &&
    Object.entries(value as object).every(
      ([name, field]) =>
        field === undefined || !Object.hasOwn(schema, name) || kindOf(field) === schema[name],
    )
  );
}
