#!/usr/bin/env node
import { Command, CommanderError } from "commander";
import { version } from "../../package.json";
import { InputError, messageOf } from "../common/problem";
import { EXIT, printError } from "./terminal";

const COMMANDS: Record<string, () => Promise<(program: Command) => void>> = {
  new: async () => (await import("./commands/new")).newCommand,
  verify: async () => (await import("./commands/verify")).verifyCommand,
  check: async () => (await import("./commands/check")).checkCommand,
  explain: async () => (await import("./commands/explain")).explainCommand,
  serve: async () => (await import("./commands/serve")).serveCommand,
  zip: async () => (await import("./commands/zip")).zipCommand,
  site: async () => (await import("./commands/site")).siteCommand,
  import: async () => (await import("./commands/import")).importCommand,
  grade: async () => (await import("./commands/grade")).gradeCommand,
  scorm: async () => (await import("./commands/scorm")).scormCommand,
};

const program = new Command("covary")
  .description("Explain TypeScript errors, and write, share and grade packs of generics puzzles.")
  .version(version)
  .addHelpText(
    "after",
    "\nThe exit code is 0 on success, 1 if a pack or an attempt fails or the code has\nerrors, and 2 if the input cannot be used.",
  )
  .showHelpAfterError('Run "covary help <command>" for its usage.')
  .exitOverride();

// Loading every command's libraries takes a third of a second, so that is left for the help and for a mistyped name.
const all = Object.entries(COMMANDS);
const named = all.filter(([name]) => name === process.argv[2]);
for (const [, load] of named.length > 0 ? named : all) (await load())(program);

// A reader such as `head` may close the pipe early, which is no fault of the pack.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? EXIT.good : EXIT.unusable;
  } else {
    printError(error instanceof InputError ? error.message : `covary: ${messageOf(error)}`);
    process.exitCode = EXIT.unusable;
  }
}
