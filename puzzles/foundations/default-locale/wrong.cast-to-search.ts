// `includes` refuses a plain string here, and casting it is a common way round.
// You can do without that: `find` hands back the list's own item, which is a
// `Locale` already. See [how to ask whether a string is on a
// list](#/at-work/one-of).
/** Picks the first of a visitor's languages that the site can speak. */
export function negotiator<Locale extends string>(
  supported: readonly Locale[],
  fallback: NoInfer<Locale>,
): (wanted: readonly string[]) => Locale {
  return (wanted) => {
    for (const tag of wanted) {
      if (supported.includes(tag as Locale)) return tag as Locale;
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
