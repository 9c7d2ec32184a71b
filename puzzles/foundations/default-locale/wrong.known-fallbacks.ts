// Only three languages can now be a fallback, on any site. It is the list
// in each call that should decide which are allowed.
/** Picks the first of a visitor's languages that the site can speak. */
export function negotiator<Locale extends string>(
  supported: readonly Locale[],
  fallback: Locale & ("en-GB" | "fr" | "fi"),
): (wanted: readonly string[]) => Locale {
  return (wanted) => {
    for (const tag of wanted) {
      const match = supported.find((locale) => locale === tag);
      if (match !== undefined) return match;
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
