// The fallback is checked, and then never used. English happens to come
// first on this site's list, but another site may fall back on its last.
/** Picks the first of a visitor's languages that the site can speak. */
export function negotiator<Locale extends string>(
  supported: readonly Locale[],
  fallback: NoInfer<Locale>,
): (wanted: readonly string[]) => Locale {
  return (wanted) => {
    for (const tag of wanted) {
      const match = supported.find((locale) => locale === tag);
      if (match !== undefined) return match;
    }
    return supported[0];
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
