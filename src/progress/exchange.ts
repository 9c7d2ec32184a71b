import * as z from "zod";
import "../pack/zod-settings";
import { InputError } from "../common/problem";
import { decodeText } from "../pack/text";

/** A kind of JSON file that Covary writes for people to pass around. */
export interface FileFormat<T> {
  readonly format: string;
  readonly version: number;
  /** What it is and where it comes from, to finish "is not …". */
  readonly description: string;
  readonly schema: z.ZodType<T>;
}

const headerSchema = z.object({ format: z.string(), version: z.int().positive() });

export function writeExchange<T>({ format, version }: FileFormat<T>, content: T): string {
  return `${JSON.stringify({ format, version, ...content }, null, 2)}\n`;
}

export function readExchange<T>(
  file: string,
  bytes: Uint8Array,
  { format, version, description, schema }: FileFormat<T>,
): T {
  const fail = (message: string): InputError => new InputError({ file, message });
  // Every zip starts so, and so does a word processor's file.
  if (String.fromCharCode(...bytes.subarray(0, 4)) === "PK\x03\x04")
    throw fail(
      `is not ${description}.${/\.zip$/i.test(file) ? " If such files are in this zip, unpack it first." : ""}`,
    );
  const text = decodeText(file, bytes);
  if (text.trim() === "") throw fail("is empty. Export it again.");
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (error) {
    throw fail(
      text.includes(format)
        ? `is cut short or damaged (${String(error)}). Export it again.`
        : `is not ${description}.`,
    );
  }
  const header = headerSchema.safeParse(value).data;
  if (header?.format !== format) throw fail(`is not ${description}.`);
  if (header.version > version)
    throw fail(
      `is in version ${header.version} of its format, and this Covary reads version ${version}. Update Covary.`,
    );
  const { data, error } = schema.safeParse(value);
  if (error)
    throw fail(
      `is damaged at "${error.issues[0]?.path.join(".")}": ${error.issues[0]?.message}. Export it again.`,
    );
  return data;
}
