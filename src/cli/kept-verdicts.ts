/** Verdicts on starters and what the compiler says of examples, kept beside the built command. A new build or install starts without them. */
import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import type { Verdict } from "../judge/verdict";
import type { ExampleSetting, PuzzleCode } from "../pack/pack";
import type { JudgeClient } from "../worker/client";
import type { CompiledExample } from "../audit/concept-claims";
import { compileExample } from "../worker/audit-judge";

const FOLDER = fileURLToPath(new URL(/* @vite-ignore */ "../verdicts", import.meta.url));

/** For a folder that cannot be written to. */
const inMemory = new Map<string, string>();

function pathOf(question: unknown): string {
  return join(FOLDER, createHash("sha256").update(JSON.stringify(question)).digest("hex"));
}

function recall<Answer>(question: unknown): Answer | undefined {
  const path = pathOf(question);
  try {
    return JSON.parse(inMemory.get(path) ?? readFileSync(path, "utf8")) as Answer;
  } catch {
    return undefined;
  }
}

function keep(question: unknown, answer: unknown): void {
  const [path, json] = [pathOf(question), JSON.stringify(answer)];
  try {
    mkdirSync(FOLDER, { recursive: true });
    writeFileSync(path, json);
  } catch {
    inMemory.set(path, json);
  }
}

export function keptVerdict(puzzle: PuzzleCode, text: string): Verdict | undefined {
  return recall([puzzle, text]);
}

export async function judgeOnce(client: JudgeClient, puzzle: PuzzleCode, text: string): Promise<Verdict> {
  const kept = keptVerdict(puzzle, text);
  if (kept) return kept;
  const verdict = await client.judgePatiently(puzzle, text);
  // A clock that ran out says nothing of the next time.
  if (!verdict.isOutOfTime) keep([puzzle, text], verdict);
  return verdict;
}

export async function compileExampleOnce(
  client: JudgeClient,
  text: string,
  setting?: ExampleSetting,
): Promise<CompiledExample> {
  const kept = recall<CompiledExample>([setting, text]);
  if (kept) return kept;
  const compiled = await compileExample(client, text, setting);
  if (!("limit" in compiled)) keep([setting, text], compiled);
  return compiled;
}
