/** Comments are most of a lib, and only hovers need them. */
export function withoutComments(lib: string): string {
  return lib.replace(/^[ \t]*\/\*\*[^]*?\*\/\n?/gm, "");
}
