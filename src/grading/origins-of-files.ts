/**
 * Decides which names on a class's paths a course site wrote. `cs_101_2_fall.zip` and `lab_1_2_kim.json` have the
 * shape of Canvas's names too, so a name is believed only when something else bears it out.
 */
import type { Gradebook } from "./gradebook";
import { groupBy } from "../common/group-by";
import type { MarkedFile } from "./marking";
import { distanceBetween, MISSPELT } from "./names";
import { distanceFromUploader, readingsOf, uploaderOf, type Origin } from "./origin";

/** A file, a zip or a folder whose name reads as a course site's. */
interface Entry {
  readonly folder: string;
  readonly kind: "file" | "zip" | "folder";
  readonly readings: readonly Origin[];
  /** The files that it is, or holds. */
  readonly files: MarkedFile[];
  /** The entries right inside it. */
  readonly inner: Set<Entry>;
}

/** Of the names on a file's path, the outermost that a course site wrote counts: the learner chose those inside it. */
export function originsOf(files: readonly MarkedFile[], book?: Gradebook): Map<MarkedFile, Origin> {
  const entries = new Map<string, Entry>();
  const paths = files.map((file) => [file, entriesOn(file, entries)] as const);
  const folders = groupBy(entries.values(), ({ folder }) => [folder]);
  const believed = new Map(
    [...folders.values()].flatMap((neighbours) => [...believedAmong(neighbours, book)]),
  );
  return new Map(
    paths.flatMap(([file, path]) => {
      const origin = path.map((entry) => believed.get(entry)).find(Boolean);
      return origin ? [[file, origin]] : [];
    }),
  );
}

/** The entries on the file's path, the outermost first. Each is added to `entries`, and the file to it. */
function entriesOn(file: MarkedFile, entries: Map<string, Entry>): Entry[] {
  const path = file.file.split(/[\\/]/).flatMap((name, depth, names) => {
    const folder = names.slice(0, depth).join("/");
    const key = `${folder}/${name}`;
    const kind = depth === names.length - 1 ? "file" : /\.zip$/i.test(name) ? "zip" : "folder";
    const entry = entries.get(key) ?? {
      folder,
      kind,
      readings: readingsOf(name),
      files: [],
      inner: new Set(),
    };
    if (entry.readings.length === 0) return [];
    entry.files.push(file);
    entries.set(key, entry);
    return entry;
  });
  path.forEach((entry, at) => path[at - 1]?.inner.add(entry));
  return path;
}

function believedAmong(neighbours: readonly Entry[], book?: Gradebook): Map<Entry, Origin> {
  const fitsNeighbours = possibleAmong(neighbours);
  const possibleReadings = (entry: Entry): Origin[] =>
    entry.readings.filter(
      (reading) => fitsNeighbours(reading) && !(book && hasWrongId(book, reading, entry)),
    );
  const believed = new Map<Entry, Origin>();
  for (const entry of neighbours) {
    const origin =
      entry.readings.find((reading) => book && isListedIn(book, reading, entry)) ??
      possibleReadings(entry).find((reading) => isBorneOut(reading, entry));
    if (origin) believed.set(entry, origin);
  }

  // What is left may be a group's upload, or one with somebody else's file in it.
  const rest = neighbours.flatMap((entry) => {
    const origin = believed.has(entry) ? undefined : possibleReadings(entry).at(-1);
    return origin && !holdsClass(entry, origin) ? { entry, origin } : [];
  });
  const unrelated = new Set(rest.flatMap(({ entry, origin }) => (entry.kind === "file" ? origin.name : [])));
  const isFromCanvas = unrelated.size > 1 || [...believed.values()].some(({ site }) => site === "canvas");
  // Canvas writes no folders.
  for (const { entry, origin } of rest)
    if (origin.site === "moodle" || (isFromCanvas && entry.kind !== "folder")) believed.set(entry, origin);
  return believed;
}

/** In a download of Canvas's, an id has one name and an upload has one owner. A class told to write `…_101_3_…` has not. */
function possibleAmong(neighbours: readonly Entry[]): (origin: Origin) => boolean {
  const all = neighbours.flatMap(({ readings }) => readings).filter(({ site }) => site === "canvas");
  const byId = groupBy(all, ({ id }) => [id]);
  const byUpload = groupBy(all, ({ upload }) => (upload ? [upload] : []));
  return ({ site, id, name, upload = 0 }) =>
    site === "moodle" ||
    ((byId.get(id) ?? []).every((other) => other.name === name) &&
      (byUpload.get(upload) ?? []).every((other) => other.id === id));
}

/** Whether Canvas's gradebook has that id for the learner whom the name, or the work itself, speaks of. */
function isListedIn({ site, roster }: Gradebook, origin: Origin, entry: Entry): boolean {
  const [listed] = site === "canvas" && origin.site === site ? roster.withSiteId(origin.id) : [];
  if (!listed) return false;
  const isTheirs = ({ learner = "", id }: MarkedFile): boolean =>
    distanceBetween(learner, listed.name) < Infinity || roster.withId(id).includes(listed);
  if (distanceFromUploader(origin, listed.name) < Infinity) return true;
  return entry.kind !== "folder" && !holdsClass(entry, origin) && entry.files.every(isTheirs);
}

/** Whether the name is that of the learner whose id is typed in the file, with a number that Canvas does not give them. */
function hasWrongId({ site, roster }: Gradebook, origin: Origin, { files }: Entry): boolean {
  const holders =
    site === "canvas" && origin.site === site ? files.flatMap(({ id }) => roster.withId(id)) : [];
  return holders.some(
    ({ name, siteId }) => siteId !== origin.id && distanceFromUploader(origin, name) < MISSPELT,
  );
}

/** Whether the name has a mark that only a course site writes, or is that of the learner whose work it holds. */
function isBorneOut(origin: Origin, { kind, files }: Entry): boolean {
  const { site, name, isLate } = origin;
  if (name === undefined || (isLate && kind === "file")) return true;
  // Canvas's name has both surname and given name in one word, where a learner would write `kim_2027_1_final`.
  const isWhole = (typed: string): boolean =>
    site === "moodle" ||
    (!name.includes("_") && typed.split(" ").every(({ length }) => length < name.length));
  return files.some(
    ({ learner }) => learner && distanceFromUploader(origin, learner) < Infinity && isWhole(learner),
  );
}

function holdsClass({ inner }: Entry, { site }: Origin): boolean {
  const uploads = [...inner].flatMap(({ readings: [origin] }) =>
    origin && (site === "canvas" || origin.site === "moodle") ? uploaderOf(origin) : [],
  );
  return new Set(uploads).size > 1;
}
