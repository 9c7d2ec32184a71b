import * as z from "zod";
import "./zod-settings";
import { ALLOWABLE_HATCHES, DIFFICULTIES, PACK_FORMAT } from "./pack";
import { withoutCurlyQuotes } from "./typed-yaml";

const text = z.string({ error: "must be text" }).trim().min(1, "must not be empty");

export const idSchema = text
  .regex(
    // eslint-disable-next-line no-control-regex -- control characters are what it refuses
    /^[^./\\\u0000-\u001f][^/\\\u0000-\u001f]*$/,
    "must be usable as a folder name: no slash, and no dot in front",
  )
  .normalize("NFC");

/** A YAML list, or its items on one line with commas between them. */
function list<T extends z.ZodType>(item: T, separator = /[,;]/): z.ZodType<z.output<T>[]> {
  const split = (value: unknown): unknown =>
    typeof value === "string" ? value.split(separator).filter((part) => part.trim() !== "") : value;
  return z.preprocess(
    (value) => {
      const items = Array.isArray(value) ? value : split(value);
      return Array.isArray(items) ? items.map(unquoted) : items;
    },
    z.array(item, { error: "must be a list" }),
  );
}

function unquoted(value: unknown): unknown {
  return typeof value === "string" ? withoutCurlyQuotes(value.trim()) : value;
}

function choice<const T extends readonly string[]>(values: T, note = ""): z.ZodType<T[number]> {
  return z.preprocess(
    (value) => (typeof value === "string" ? withoutCurlyQuotes(value.trim()).toLowerCase() : value),
    z.enum(values, {
      error: (issue) =>
        `must be ${values.length > 1 ? "one of " : ""}${values.join(", ")}, not ${JSON.stringify(issue.input)}${note}`,
    }),
  );
}

const diagnosticCode = text
  .regex(/^(ts)?\d{4,6}$/i, {
    error: (issue) => `must hold diagnostic codes such as 2339 or TS2339, not ${JSON.stringify(issue.input)}`,
  })
  .transform((code) => Number(code.replace(/^ts/i, "")));

const compilerOptions = z
  .record(z.string(), z.unknown(), { error: "must be a mapping of options, as in a tsconfig.json" })
  .default({})
  .describe("Compiler options as in a tsconfig.json, laid over the defaults: strict, ES2022, no DOM.");

export const packageNames = list(
  text.toLowerCase().regex(/^(@[\w-][\w.-]*\/)?[\w-][\w.-]*$/, {
    error: (issue) =>
      `must hold names of npm packages, such as react or @scope/name, with no version or path, not ${JSON.stringify(issue.input)}`,
  }),
  /[\s,;]+/,
)
  .default([])
  .describe("The npm packages that the code may import. They are taken from node_modules.");

/** The standard keeps room for languages of up to eight letters, and has none, so `German` is a slip. */
function isLanguageTag(tag: string): boolean {
  try {
    return new Intl.Locale(tag).language.length <= 3;
  } catch {
    return false;
  }
}

const chapterSchema = z.strictObject(
  {
    title: text.describe("The chapter's heading in the catalogue."),
    puzzles: list(idSchema).describe("The names of the puzzles' folders, in the order to solve them."),
  },
  { error: "must have a title and a list of puzzles" },
);

export const manifestSchema = z.strictObject({
  format: z
    .literal(PACK_FORMAT, { error: `must be ${PACK_FORMAT}` })
    .describe("The version of the pack format."),
  id: idSchema.describe(
    "Names the pack in links and in learners' progress. Keep it the same across updates.",
  ),
  title: text.describe("The pack's name in the catalogue."),
  description: text.describe("A sentence or two on what the pack teaches."),
  audience: text
    .optional()
    .describe(
      'Who should start here, such as "New to generics?". It gives the pack a card at the top of the home page.',
    ),
  authors: list(text, /;/).default([]).describe("Who wrote the pack."),
  license: text.optional().describe("The terms under which others may use the pack."),
  language: text
    .refine(isLanguageTag, {
      error: (issue) => `must be a language tag such as de or pt-BR, not ${JSON.stringify(issue.input)}`,
    })
    .optional()
    .describe("The language of the pack's text, as a tag such as `de` or `pt-BR`."),
  solutions: choice(["shown"], " (without this key, solutions stay out of what is published)")
    .optional()
    .describe("`shown` marks a pack for self-study: its zip and its site include the solutions."),
  withheld: list(choice(["more-checks"]))
    .default([])
    .describe(
      "What this copy was handed out without. Covary writes it, and refuses to grade against such a copy.",
    ),
  compilerOptions,
  packages: packageNames,
  chapters: z
    .array(chapterSchema, { error: "must be a list of chapters, each with a title and puzzles" })
    .min(1, "must have at least one chapter")
    .describe("The pack's chapters, in order."),
});
export type Manifest = z.output<typeof manifestSchema>;

const hatch = choice(ALLOWABLE_HATCHES, " (suppression comments cannot be allowed)");

const scopedAllowance = z.strictObject({
  hatch,
  in: z.preprocess(
    // A name is often typed as it is in prose: `keysOf`, or keysOf().
    (value) => (typeof value === "string" ? withoutCurlyQuotes(value.trim()).replace(/`|\(\)/g, "") : value),
    text.regex(/^[\p{ID_Continue}$]+(\.#?[\p{ID_Continue}$]+)?$/u, {
      error: (issue) =>
        `must name one declaration, such as keysOf or Shelf.add, not ${JSON.stringify(issue.input)}`,
    }),
  ),
  times: text
    .regex(/^[1-9]\d{0,2}$/, {
      error: (issue) => `must be a whole number from 1 to 999, not ${JSON.stringify(issue.input)}`,
    })
    .transform(Number)
    .default(1),
});

/** A union would report only that neither form fits, so the form is chosen first. */
const allowance = z.unknown().transform((value, context) => {
  const { data, error } = (isMapping(value) ? scopedAllowance : hatch).safeParse(value, {
    reportInput: true,
  });
  for (const issue of error?.issues ?? []) context.addIssue({ ...issue });
  return data ?? z.NEVER;
});

const allow = z
  .preprocess((value) => (isMapping(value) ? [value] : value), list(allowance))
  .refine((all) => {
    const scopes = all.flatMap((each) => (typeof each === "string" ? [] : `${each.hatch} ${each.in}`));
    return new Set(scopes).size === scopes.length;
  }, "names one hatch twice for the same declaration. Write it once, with `times`")
  .default([]);

function isMapping(value: unknown): boolean {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export const frontMatterSchema = z.strictObject({
  title: text,
  question: text.optional(),
  difficulty: choice(DIFFICULTIES),
  concepts: list(text.toLowerCase()),
  errors: list(diagnosticCode, /[\s,;]+/),
  keywords: list(text).optional(),
  allow,
  compilerOptions,
  packages: packageNames,
  source: text.optional(),
  points: text
    .regex(/^\d+([.,]\d{1,2})?$/, {
      error: (issue) => `must be a number such as 2 or 0.5, not ${JSON.stringify(issue.input)}`,
    })
    .transform((points) => Number(points.replace(",", ".")))
    .optional(),
});
export type FrontMatter = z.output<typeof frontMatterSchema>;

export const conceptSchema = z.strictObject({
  title: text,
  description: text.optional(),
  keywords: list(text).default([]),
  packages: packageNames,
});

/** The keys that each mapping knows, by the key that holds it; `""` is the top of the file. */
export type KnownKeys = Readonly<Record<string, readonly string[]>>;
export const MANIFEST_KEYS: KnownKeys = {
  "": Object.keys(manifestSchema.shape),
  chapters: Object.keys(chapterSchema.shape),
};
export const FRONT_MATTER_KEYS: KnownKeys = {
  "": Object.keys(frontMatterSchema.shape),
  allow: Object.keys(scopedAllowance.shape),
};
export const CONCEPT_KEYS: KnownKeys = { "": Object.keys(conceptSchema.shape) };
