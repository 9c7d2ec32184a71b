/** What a learner hands in. It holds code and no results: whoever grades it judges the code again. */
import * as z from "zod";
import { InputError } from "../pack/problem";
import { readExchange, writeExchange, type FileFormat } from "./exchange";

const workSchema = z.object({
  learner: z
    .string()
    .trim()
    .min(1)
    .max(200)
    .transform((name) => name.normalize("NFC").replace(/[\s\p{Cc}]+/gu, " ")),
  pack: z.string(),
  exported: z.string().optional(),
  puzzles: z
    .array(z.object({ id: z.string(), answer: z.string().optional(), draft: z.string().optional() }))
    .refine(
      (puzzles) => new Set(puzzles.map(({ id }) => id)).size === puzzles.length,
      "a puzzle is there twice",
    ),
});
export type Work = z.output<typeof workSchema>;

const WORK: FileFormat<Work> = {
  format: "covary-work",
  version: 1,
  description: "a Covary work file. Learners make one with “Export work”, beside the pack's name",
  schema: workSchema,
};

export function writeWork(work: Work): string {
  return writeExchange(WORK, work);
}

export function readWork(file: string, bytes: Uint8Array, pack: { readonly id: string }): Work {
  const work = readExchange(file, bytes, WORK);
  if (work.pack !== pack.id) {
    throw new InputError({
      file,
      message: `holds ${work.learner}'s work on the pack "${work.pack}", not on "${pack.id}". Ask for an export of the right pack.`,
    });
  }
  return work;
}
