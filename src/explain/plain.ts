import { EXCEPTIONS, SENTENCES } from "./sentences";

/** Templates by the code of an error. */
export type Sentences = Readonly<Record<number, string>>;

/** A name as code. The compiler's `import("/library").Move` and its test types `sub-T` and `super-T` are spelt out. */
export function asCode(name: string): string {
  const plain = name
    .replace(/import\("(?:[^"]*\/)?([^"/]+)"(?:, \{ with: \{.*?\} \})?\)/g, "$1")
    .replace(/\bsub-(?=[A-Z])/g, "Narrower")
    .replace(/\bsuper-(?=[A-Z])/g, "Wider");
  return `\`${plain.replaceAll("`", "ˋ")}\``;
}

/** `parts` is a message cut at its quotes: words at even places, names at odd ones. Names come back in backticks. */
export function plainSentence(
  code: number,
  parts: readonly string[],
  here: string,
  preferred: Sentences = {},
): string | undefined {
  const names = parts.filter((_part, index) => index % 2 === 1);
  const words = parts.filter((_part, index) => index % 2 === 0).join(" ");
  const numbers = words.match(/\d+(-\d+)?/g) ?? [];
  const quoted = (name?: string): string | undefined => name && asCode(name);
  let isComplete = true;
  const exception = EXCEPTIONS.find((each) => each.code === code && each.when(names));
  const template = exception?.sentence ?? preferred[code] ?? SENTENCES[code];
  const sentence = template?.replace(
    /(\b[Aa] )?\{(n?)(\w+)\}/g,
    (_slot, article: string | undefined, isNumber: string, key: string) => {
      const list = words.split(": ")[1]?.split(", ").map(quoted).join(", ");
      const value =
        key === "here"
          ? quoted(here)
          : key === "list"
            ? list
            : isNumber
              ? numbers[Number(key)]
              : quoted(names[Number(key)]);
      isComplete &&= value !== undefined;
      return `${article && /^`([AEIO]|[aeio]|un)/.test(value ?? "") ? `${article.trim()}n ` : (article ?? "")}${value}`;
    },
  );
  return isComplete ? sentence : undefined;
}
