// `negotiator` is right, and it caught the slip. But "en-UK" is a
// misspelling, and adding it to the list makes it a language of the site.
// Change the fallback to one that was there already.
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
    return fallback;
  };
}

const greetings = {
  "en-GB": "Welcome",
  "en-UK": "Welcome",
  cy: "Croeso",
  gd: "Fàilte",
};

const chooseLocale = negotiator(["en-GB", "cy", "gd", "en-UK"], "en-UK");

export function greet(wanted: readonly string[]): string {
  return greetings[chooseLocale(wanted)];
}
