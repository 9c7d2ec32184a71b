/** The judge knows it by its name, and shows its message as it is. */
export class AssertionError extends Error {
  override name = "AssertionError";
}
