import type { Command } from "commander";
import { falseClaims } from "../../audit/concept-claims";
import type { HandoutOptions } from "../../publish/handout";
import { plural } from "../../common/plural";
import { InputError } from "../../common/problem";
import { deployed } from "../deployment";
import { describeHandouts, withHandoutOptions } from "../handout-options";
import { compileExampleOnce } from "../kept-verdicts";
import { requireFreeFolder } from "../output";
import { PLAIN_INDEX, plainPages } from "../plain-pages";
import { mapWithJudges } from "../pool";
import { packPaths } from "../bundled-packs";
import { playgroundPackages, publish, readHandouts } from "../site-files";
import { print } from "../terminal";
import { writeSite } from "../write-site";

export function siteCommand(program: Command): void {
  withHandoutOptions(program.command("site"))
    .description("write a static site with these packs, for any host and any sub-path")
    .argument("[pack...]", "folders or zips (default: the bundled packs)")
    .requiredOption("--out <dir>", "the folder to write")
    .option("--force", "replace the site that is already there, and keep any other files")
    .action(
      async (
        named: string[],
        { out, force, ...options }: HandoutOptions & { out: string; force?: boolean },
      ) => {
        requireFreeFolder(out, force);
        const handouts = await readHandouts(packPaths(named), options);
        const packs = handouts.map(({ pack }) => pack);
        const untrue = await mapWithJudges(
          packs.flatMap(({ concepts = [] }) => concepts),
          (concept, client) =>
            falseClaims(concept, (text, setting) => compileExampleOnce(client, text, setting)),
        );
        if (untrue.flat().length > 0) throw new InputError(...untrue.flat());
        const site = await publish(handouts, playgroundPackages(named));
        // The link is for readers that run no scripts. The plain pages are no part of what is kept for offline use.
        const page = Buffer.from(site.get("index.html") ?? "").toString();
        site.set(
          "index.html",
          page.replace(
            "</body>",
            `<noscript><a href="${PLAIN_INDEX}">All puzzles and concepts</a></noscript></body>`,
          ),
        );
        const removed = writeSite(out, new Map([...deployed(site).files, ...plainPages(packs)]));
        print(
          `Wrote a site with ${plural(packs.length, "pack")} to ${out}. Copy that folder to any static host.`,
        );
        if (removed > 0)
          print(
            `Removed ${plural(removed, "file")} of the earlier site. When you copy, remove them from the host too.`,
          );
        print(describeHandouts(handouts, options));
      },
    );
}
