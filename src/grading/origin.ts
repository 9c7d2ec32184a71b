/** The names that course sites give to the files and folders of a download. */
import { distanceBetween, distanceFromJoined } from "./names";

/** Who uploaded a file, as such a name tells it. */
export interface Origin {
  readonly site: "canvas" | "moodle";
  /** Canvas's user id or anonymous code, or Moodle's number for a participant or a group. Moodle's default group has none. */
  readonly id?: string;
  /** A learner's or a group's. Missing when marking is anonymous. */
  readonly name?: string;
  /** Only Canvas puts this in a name. */
  readonly isLate: boolean;
  /** Canvas's number for the file, which rises with time. */
  readonly upload?: number;
}

const SITE_NAMES = { canvas: "Canvas", moodle: "Moodle" } as const;

// `<name>_<number>_assignsubmission_<plugin>` is a folder, or the start of a file's name in a download without folders.
// Moodle turns the underscores of a name into spaces, so what follows the first such run is the learner's own.
const MOODLE = /^(?<name>[^_]+)(?:_(?<id>\d+))?_assignsubmission_/;

// `<name>[_LATE]_<user>_<upload>_<own name>`. Canvas writes the name in lower case without spaces, and closes up
// any `_12_` in it, so only its first or last part can be a number: the groups "4" and "Team_3".
const NUMBER = "[1-9]\\d*";
const PART = "[\\p{Ll}\\p{Lm}\\p{Lo}\\p{M}\\p{N}]*";
const NAME = `${PART}(?:_(?!\\d+_)${PART})*?`;
const REST = `_(?:(?<upload>${NUMBER})_.|(?:text|link)\\.html$)`;
const CANVAS_ANONYMOUS = new RegExp(`^(?<late>LATE_)?(?<id>anon_[A-Za-z\\d]{5})${REST}`, "su");
const CANVAS = [NAME, `${NAME}_\\d+`].map(
  (name) => new RegExp(`^(?<name>${name})_(?<late>LATE_)?(?<id>${NUMBER})${REST}`, "su"),
);

const DATE = /(^|_)(19|20)\d\d_(0?[1-9]|1[0-2])_([0-2]?\d|3[01])(?!\d)/;

/**
 * Each way to read one name as a course site's, the likeliest first. `team_3_1041_9001_a.json` may be user 3's
 * file `9001_a.json`, or user 1041's for the group "Team_3". Anyone can choose a name like Canvas's.
 */
export function readingsOf(fileName: string): Origin[] {
  const text = fileName.normalize("NFC");
  const moodle = MOODLE.exec(text)?.groups;
  if (moodle) {
    const name = moodle.name === "Participant" ? undefined : moodle.name;
    return [{ site: "moodle", id: moodle.id, name, isLate: false }];
  }
  return (CANVAS_ANONYMOUS.test(text) ? [CANVAS_ANONYMOUS] : CANVAS).flatMap((pattern): Origin | [] => {
    const match = pattern.exec(text);
    const { name, late, id, upload } = match?.groups ?? {};
    const isDate = (DATE.exec(text)?.index ?? Infinity) < (match?.[0].length ?? 0) - 2;
    return id && !isDate
      ? { site: "canvas", id, name, isLate: late !== undefined, upload: Number(upload ?? 0) }
      : [];
  });
}

/** The same for all that one learner or group has uploaded. */
export function uploaderOf({ site, id, name }: Origin): string {
  return site === "canvas" ? `canvas ${id}` : `moodle ${id} ${name}`;
}

export function distanceFromUploader({ site, name: uploader }: Origin, name: string): number {
  if (uploader === undefined) return Infinity;
  return site === "canvas" ? distanceFromJoined(uploader, name) : distanceBetween(uploader, name);
}

export function describeUploader({ site, id, name }: Origin): string {
  const who = name ? `“${name}”` : "an anonymous learner";
  return `${who} (${SITE_NAMES[site]}${id ? ` id ${id}` : ""})`;
}
