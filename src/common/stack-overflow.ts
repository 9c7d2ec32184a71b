/** V8 and JavaScriptCore throw a `RangeError`; SpiderMonkey has an `InternalError` of its own. */
export function isStackOverflow(error: unknown): boolean {
  return error instanceof Error && /call stack|too much recursion/i.test(error.message);
}
