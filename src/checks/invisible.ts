const NAMES: Readonly<Record<string, string>> = {
  "\u00a0": "no-break space",
  "\u00ad": "soft hyphen",
  "\u200b": "zero-width space",
  "\u202f": "narrow no-break space",
  "\u3000": "full-width space",
  "\ufeff": "byte-order mark",
};

/** Characters that show as nothing, or as an ordinary space. A joiner after an emoji is part of the picture. */
export function invisibleCharacters(): RegExp {
  // Not a literal: the sandbox would build its tables for every attempt.
  return new RegExp(
    "(?! )(?<!\\p{Extended_Pictographic}[\\ufe0f\\p{Emoji_Modifier}]?(?=\\u200d))[\\p{Cf}\\p{Z}]",
    "gu",
  );
}

/** Such as `U+200B zero-width space`. */
export function describeInvisible(character: string): string {
  const code = (character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0");
  return `U+${code} ${NAMES[character] ?? "invisible character"}`;
}

export function withInvisiblesNamed(text: string): string {
  return /^[ -~]*$/.test(text)
    ? text
    : text.replace(invisibleCharacters(), (found) => `⟨${describeInvisible(found)}⟩`);
}
