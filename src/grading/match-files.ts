/** Without a gradebook, the files themselves say who is in the class. */
import { groupBy } from "../common/group-by";
import { plainId, Roster, type Learner } from "./learners";
import { distanceBetween, MISSPELT } from "./names";
import { describeUploader, distanceFromUploader, uploaderOf, type Origin } from "./origin";
import { closest, doubted, type Matching, type Ownership } from "./ownership";
import { labelOf, type Submission } from "./submissions";

interface Uploader {
  readonly origin: Origin;
  readonly learner: Learner;
  readonly uploads: readonly Submission[];
}

/** `all` also has the submissions that the instructor has settled, whose uploaders are still in the class. */
export function matchFiles(submissions: readonly Submission[], all: readonly Submission[]): Matching {
  const uploaders = uploadersOf(all);
  const wanted = new Set(submissions);
  const ownerships = new Map<Submission, Ownership>();
  for (const uploader of uploaders) {
    const uploads = uploader.uploads.filter((upload) => wanted.has(upload));
    for (const upload of uploads)
      ownerships.set(upload, uploadOwnership(upload, uploads, uploader, uploaders));
  }

  // Only an id joins files, since two learners may share a name.
  const usable = submissions.filter(
    (each) => !each.file.problem && !("doubt" in (ownerships.get(each) ?? {})),
  );
  const byId = groupBy(usable, ({ file, origin }) =>
    [file.id, origin?.id].flatMap((id) => (id ? plainId(id) : [])),
  );
  const senders: Learner[] = [];
  for (const submission of submissions.filter(({ origin }) => !origin)) {
    const { learner: name = "", id, problem } = submission.file;
    const sharers = (id && !problem && byId.get(plainId(id))) || [];
    // With no list of the class, nothing shows whether Mario is Maria misspelt.
    const stranger = sharers.find(
      (other) =>
        distanceBetween(nameOf(other), name) >= MISSPELT ||
        (other.origin?.name !== undefined && distanceFromUploader(other.origin, name) >= MISSPELT),
    );
    const owners = new Set(
      sharers.flatMap((other) => {
        const ownership = other === stranger ? undefined : ownerships.get(other);
        return ownership && "owners" in ownership ? ownership.owners : [];
      }),
    );
    if (stranger) {
      const doubt = `has the name ${name} and the id ${id} in it, but ${stranger.file.file} has that id with the name ${nameOf(stranger)}.`;
      ownerships.set(submission, doubted(doubt, [...owners]));
    } else if (owners.size > 1) {
      ownerships.set(submission, doubted(`has the id ${id} in it, as several uploads do.`, [...owners]));
    } else {
      const [owner = { handle: id ?? labelOf(submission), name, ids: id ? [id] : [] }] = owners;
      if (owners.size === 0 && !problem) senders.push(owner);
      ownerships.set(submission, { owners: [owner], by: "id" });
    }
  }
  return { roster: new Roster([...uploaders.map(({ learner }) => learner), ...senders]), ownerships };
}

function nameOf({ file, origin }: Submission): string {
  return file.learner ?? origin?.name ?? "";
}

function uploadersOf(submissions: readonly Submission[]): Uploader[] {
  const groups = [...groupBy(submissions, ({ origin }) => (origin ? [uploaderOf(origin)] : [])).values()];
  const sharing = groupBy(groups, ([first]) => [first?.origin?.id]);
  return groups.flatMap((uploads) => {
    const [first] = uploads;
    if (!first?.origin) return [];
    const { id, name = "" } = first.origin;
    const handle = id && sharing.get(id)?.length === 1 ? id : labelOf(first);
    return { origin: first.origin, uploads, learner: { handle, name, siteId: id, ids: [] } };
  });
}

function uploadOwnership(
  { file: { learner: typed, problem } }: Submission,
  uploads: readonly Submission[],
  { origin, learner }: Uploader,
  uploaders: readonly Uploader[],
): Ownership {
  const known: Ownership = { owners: [learner], by: "site" };
  if (typed === undefined || problem !== undefined) return known;
  const who = describeUploader(origin);
  if (origin.name === undefined) {
    const other = uploads.find(({ file }) => distanceBetween(file.learner ?? typed, typed) === Infinity);
    const doubt = `has the name ${typed} in it, but ${who} also uploaded a file with the name ${other?.file.learner}.`;
    return other ? doubted(doubt, [learner]) : known;
  }
  if (distanceFromUploader(origin, typed) === 0) return known;
  const { found } = closest(uploaders, (each) => distanceFromUploader(each.origin, typed));
  const fitting = found.map((each) => each.learner);
  if (fitting.includes(learner)) return known;
  const advice = fitting.length === 0 ? " If that is a group, add the gradebook." : "";
  return doubted(`was uploaded by ${who}, but has the name ${typed} in it.${advice}`, [learner], fitting);
}
