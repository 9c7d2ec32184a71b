// The compiler takes this guard on trust, since it cannot follow the body. You
// can do without one: `find` hands back the list's own item, which is a
// `Locale` already. See [when a guard is right](#/.concept/type-guards).
/** Picks the first of a visitor's languages that the site can speak. */
export function negotiator<Locale extends string>(
  supported: readonly Locale[],
  fallback: NoInfer<Locale>,
): (wanted: readonly string[]) => Locale {
  const isSupported = (tag: string): tag is Locale =>
    supported.filter((locale) => locale === tag).length > 0;
  return (wanted) => {
    for (const tag of wanted) {
      if (isSupported(tag)) return tag;
    }
    return fallback;
  };
}

const greetings = {
  "en-GB": "Welcome",
  cy: "Croeso",
  gd: "Fàilte",
};

const chooseLocale = negotiator(["en-GB", "cy", "gd"], "en-GB");

export function greet(wanted: readonly string[]): string {
  return greetings[chooseLocale(wanted)];
}
