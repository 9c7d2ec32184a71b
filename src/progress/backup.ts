/** The file that holds everything a browser has of a site. */
import * as z from "zod";
import "../pack/zod-settings";
import { readExchange, writeExchange, type FileFormat } from "./exchange";
import type { SavedWork } from "./merge";
import { PIECE, type Piece } from "./pieces";
import { fits } from "./schema";
import { upgradedRecord } from "./version-1";
import { readWork } from "./work-file";

/** A pack's text by path. */
type Files = Readonly<Record<string, string>>;

export interface Backup extends SavedWork {
  /** The packs that were opened here. `id` is the one in addresses and progress. */
  readonly packs: readonly {
    readonly id: string;
    readonly link?: string;
    readonly added: number;
    readonly files: Files;
  }[];
  /** The packs that are being written here. */
  readonly drafts: readonly { readonly key: string; readonly files: Files }[];
}

const name = z.string().regex(/^[^/]+$/);
const files = z.record(z.string(), z.string());
const history = z
  .array(z.object({ text: z.string(), at: z.number(), why: z.string(), isSolved: z.boolean().optional() }))
  .default([]);

/** Version 1 has only `puzzles`, without their histories, and `setAside`. */
const backupSchema = z.object({
  puzzles: z.array(
    z
      .object({
        pack: name,
        puzzle: name,
        record: z.custom(upgradedRecord, "this is not a record of progress"),
        history,
      })
      .transform(({ record, history: versions, ...ref }) => {
        const upgraded = upgradedRecord(record) ?? z.NEVER;
        return { ...ref, record: upgraded.record, history: [...versions, ...upgraded.history] };
      }),
  ),
  pieces: z
    .array(
      z.object({
        id: name,
        piece: z.custom<Piece>(
          (piece) => fits(PIECE, piece) && piece.edited !== undefined,
          "this is not a piece of code",
        ),
        history,
      }),
    )
    .default([]),
  packs: z
    .array(z.object({ id: name, link: z.url({ protocol: /^https?$/ }).optional(), added: z.number(), files }))
    .default([]),
  drafts: z.array(z.object({ key: name, files })).default([]),
  setAside: files.default({}),
});

const BACKUP: FileFormat<Backup> = {
  format: "covary-progress",
  version: 2,
  description: "a backup of Covary progress. Make one with “Back up progress”, at the foot of the catalogue",
  schema: backupSchema,
};

export function writeBackup(backup: Backup): string {
  const puzzles = backup.puzzles.map((each) => ({
    ...each,
    record: { ...each.record, judgedAgainst: undefined },
  }));
  return writeExchange(BACKUP, { ...backup, puzzles });
}

export function readBackup(file: string, bytes: Uint8Array): Backup {
  return readExchange(file, bytes, BACKUP);
}

/** A learner's own work file restores too. `packIdOf` gives the id under which this browser has the pack that it names. */
export function readBackupOrWork(
  file: string,
  bytes: Uint8Array,
  packIdOf: (named: string) => string,
): Backup {
  if (!/"format"\s*:\s*"covary-work"/.test(new TextDecoder().decode(bytes).replaceAll("\0", "")))
    return readBackup(file, bytes);
  const { pack, exported = "", puzzles } = readWork(file, bytes);
  const edited = Date.parse(exported) || 0;
  return {
    puzzles: puzzles.map(({ id, answer, draft = answer }) => ({
      pack: packIdOf(pack),
      puzzle: id,
      record: { answer, draft, edited },
      history: [],
    })),
    pieces: [],
    packs: [],
    drafts: [],
    setAside: {},
  };
}
