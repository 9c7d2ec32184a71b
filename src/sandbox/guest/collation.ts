/** QuickJS compares text by code point, where every browser puts "apple" before "Baker". This is their order for Latin letters. */

const SIGNS = "\t\n\r _-,;:!?.'\"()[]{}@*/\\&#%`^+<=>|~$";
const NUMBER_WIDTH = 24;
/** A sort asks about each text many times. */
const lettersByText = new Map<string, string>();
const MAX_REMEMBERED = 20_000;

export function compareText(one: string, other: string, options?: Intl.CollatorOptions): number {
  const a = options?.numeric ? padded(one) : one;
  const b = options?.numeric ? padded(other) : other;
  return order(lettersOf(a), lettersOf(b)) || orderOfSameLetters(a, b, options?.sensitivity);
}

function orderOfSameLetters(a: string, b: string, sensitivity = "variant"): number {
  if (a === b || sensitivity === "base") return 0;
  return (
    (sensitivity === "case" ? 0 : order(withoutCase(a), withoutCase(b))) ||
    // Small letters come first, though their code points are higher.
    (sensitivity === "accent" ? 0 : order(withoutAccents(b), withoutAccents(a)))
  );
}

function lettersOf(text: string): string {
  let letters = lettersByText.get(text);
  if (letters === undefined) {
    letters = withoutAccents(text.toLowerCase()).replace(/[^a-z\d\x80-\uffff]/g, (sign) =>
      String.fromCharCode(SIGNS.indexOf(sign) + 1),
    );
    if (lettersByText.size < MAX_REMEMBERED) lettersByText.set(text, letters);
  }
  return letters;
}

const order = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0);
const padded = (text: string): string => text.replace(/\d+/g, (digits) => digits.padStart(NUMBER_WIDTH, "0"));
const withoutCase = (text: string): string => text.toLowerCase().normalize("NFD");
const withoutAccents = (text: string): string => text.normalize("NFD").replace(/[\u0300-\u036f]/g, "");
