#!/usr/bin/env node
import { Command, CommanderError } from "commander";
import { version } from "../../package.json";
import { InputError, messageOf } from "../common/problem";
import { checkCommand } from "./commands/check";
import { explainCommand } from "./commands/explain";
import { gradeCommand } from "./commands/grade";
import { importCommand } from "./commands/import";
import { newCommand } from "./commands/new";
import { scormCommand } from "./commands/scorm";
import { serveCommand } from "./commands/serve";
import { siteCommand } from "./commands/site";
import { EXIT, printError } from "./terminal";
import { verifyCommand } from "./commands/verify";
import { zipCommand } from "./commands/zip";

const program = new Command("covary")
  .description("Write, check, share and grade packs of TypeScript generics puzzles.")
  .version(version)
  .addHelpText("after", "\nExit codes: 0 good, 1 the pack or attempt fails, 2 unusable input.")
  .showHelpAfterError('Run "covary help <command>" for its usage.')
  .exitOverride();

for (const define of [
  newCommand,
  verifyCommand,
  checkCommand,
  explainCommand,
  serveCommand,
  zipCommand,
  siteCommand,
  importCommand,
  gradeCommand,
  scormCommand,
])
  define(program);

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
