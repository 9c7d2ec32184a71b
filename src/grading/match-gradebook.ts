/** Finds each submission's learner in a gradebook. It is matched only when all that is known of it agrees. */
import type { Gradebook } from "./gradebook";
import { groupBy } from "../common/group-by";
import { describeLearner, plainId, type Learner, type Roster } from "./learners";
import { distanceBetween, isPartOf, mayBeAnotherForm, MISSPELT } from "./names";
import { describeUploader, distanceFromUploader, uploaderOf, type Origin } from "./origin";
import { closest, doubted, type Doubted, type Known, type Matching, type Ownership } from "./ownership";
import type { Submission } from "./submissions";

export function matchGradebook(submissions: readonly Submission[], book: Gradebook): Matching {
  const ownerships = new Map(submissions.map((submission) => [submission, ownershipOf(submission, book)]));
  const claims = groupBy(submissions, (submission) => {
    const ownership = ownerships.get(submission);
    return ownership && "owners" in ownership && !submission.file.problem ? ownership.owners : [];
  });
  const doubts = [...claims].flatMap(([learner, rivals]) =>
    rivals.flatMap((submission) => {
      const ownership = ownerships.get(submission);
      const by = ownership !== undefined && "by" in ownership ? ownership.by : undefined;
      const rival = rivals.find(
        (other) => other !== submission && mayBeAnothers(submission, other, learner, by),
      );
      if (!rival) return [];
      const doubt = `seems to be from ${describeLearner(learner)}, but so does ${rival.file.file}, and nothing shows that one learner sent both.`;
      return [[submission, doubted(doubt, [learner])] as const];
    }),
  );
  return { roster: book.roster, ownerships: new Map([...ownerships, ...doubts]) };
}

/** Two accounts on a course site are two people, two people may have one name, and Erica may have typed Eric's id. */
function mayBeAnothers(
  { origin, file }: Submission,
  other: Submission,
  { name }: Learner,
  by?: Known["by"],
): boolean {
  if (origin && other.origin) return uploaderOf(origin) !== uploaderOf(other.origin);
  const isSpeltOtherwise = [name, other.file.learner ?? name].every(
    (each) => distanceBetween(each, file.learner ?? "") >= MISSPELT,
  );
  return by === "name" || (by === "id" && isSpeltOtherwise);
}

function ownershipOf(submission: Submission, book: Gradebook): Ownership {
  const { roster } = book;
  const { origin, file } = submission;
  const uploader = origin && uploaderIn(book, origin, file.id);
  if (!origin || !uploader) return senderIn(roster, submission);
  if ("doubt" in uploader)
    return { ...uploader, suspects: [...new Set([...uploader.suspects, ...fitting(roster, submission)])] };

  const { owners } = uploader;
  const group = uploader.by === "group" ? origin.name : undefined;
  const who = group ? `the group “${group}”` : owners.map(describeLearner).join();
  const doubt = (reason: string): Doubted => ({
    ...doubted(`was uploaded by ${who}, but has ${reason}.`, owners, fitting(roster, submission)),
    group,
  });
  // An older Moodle gives each member of a group a copy of its file.
  const team = [...owners, ...roster.inGroup(owners[0]?.group)];
  const holders = roster.withId(file.id);
  const isIdTheirs = holders.some((holder) => team.includes(holder));
  const typed = file.learner;
  if (typed !== undefined && !hasName(roster, team, typed)) {
    // A group may call itself anything. For one learner, it takes both ids to outweigh a nickname.
    const isOwnName = group ?? (isIdTheirs && owners.some(({ name }) => mayBeAnotherForm(name, typed)));
    if (!isOwnName || closestNamed(roster, typed).distance < MISSPELT)
      return doubt(`the name ${typed} in it${isIdTheirs ? ", though the id in it is theirs" : ""}`);
  }
  return holders[0] && !isIdTheirs
    ? doubt(`the id ${file.id} in it, which belongs to ${describeLearner(holders[0])}`)
    : uploader;
}

/** Whom the course site's naming points to. It points to nobody when the upload is anonymous and its code is not listed. */
function uploaderIn({ site, roster }: Gradebook, origin: Origin, typedId?: string): Ownership | undefined {
  const who = describeUploader(origin);
  const members = origin.site === "moodle" ? roster.inGroup(origin.name) : [];
  if (members.length > 0) {
    return new Set(members.map(({ group }) => group)).size === 1
      ? { owners: members, by: "group", notes: [`is the work of the group “${origin.name}”.`] }
      : doubted(
          `was uploaded by ${who}, and several groups in the gradebook have a name like that.`,
          members,
        );
  }
  const isAnonymous = origin.name === undefined;
  if (origin.site === site && roster.hasSiteIds && !(isAnonymous && site === "canvas")) {
    const listed = roster.withSiteId(origin.id);
    const [learner, twin] = listed;
    if (!learner || twin)
      return doubted(
        `was uploaded by ${who}, whom the gradebook ${twin ? "lists twice" : "does not list"}.`,
        listed,
      );
    return isAnonymous || distanceFromUploader(origin, learner.name) < MISSPELT
      ? { owners: [learner], by: "site" }
      : underAnotherName(origin, learner);
  }
  if (isAnonymous) return undefined;

  const exact = roster.named(origin.name);
  const near = closest(exact.length > 0 ? exact : roster.all, ({ name }) =>
    distanceFromUploader(origin, name),
  );
  const named = near.distance < MISSPELT ? near.found : [];
  const owners = named.length > 1 ? named.filter((each) => roster.withId(typedId).includes(each)) : named;
  if (owners.length === 1) return { owners, by: "site" };
  const count = named.length > 1 ? `${named.length} learners` : "nobody";
  return doubted(`was uploaded by ${who}, and the gradebook has ${count} of that name.`, named);
}

/** Canvas puts a group's name with a member's id. Moodle puts it with the group's own, which may be anyone's number too. */
function underAnotherName(origin: Origin, learner: Learner): Known | Doubted {
  const who = describeUploader(origin);
  if (origin.site === "moodle")
    return doubted(
      `was uploaded by ${who}, but in the gradebook that number is ${describeLearner(learner)}. A group's work needs this assignment's own grading worksheet, which lists the members.`,
      [],
    );
  const note = `was uploaded as “${origin.name}”. If that is a group, Canvas's gradebook does not list its members, so this mark is for ${learner.name} alone.`;
  return { owners: [learner], by: "site", notes: [note] };
}

/** A file that no course site vouches for has only what the learner typed. */
function senderIn(roster: Roster, submission: Submission): Ownership {
  const { learner: name, id } = submission.file;
  if (name === undefined) return doubted("has no name in it.", []);
  const holders = roster.withId(id);
  const owners = holders.filter((holder) => hasName(roster, [holder], name));
  const [owner] = owners;
  if (owner && owners.length === 1) {
    const isMisspelt = owner.name !== "" && distanceBetween(owner.name, name) >= MISSPELT;
    return {
      owners,
      by: "id",
      notes: isMisspelt ? [`has the name ${name} in it, and by its id counts for ${owner.name}.`] : [],
    };
  }

  const { found, distance } = closestNamed(roster, name);
  if (holders[0] && owners.length === 0) {
    const doubt = `has the name ${name} in it, but the id ${id}, which belongs to ${describeLearner(holders[0])}.`;
    return distance < MISSPELT ? doubted(doubt, found, holders) : doubted(doubt, [...holders, ...found]);
  }
  // Kim Lee may be Kim Ann Lee, who left out a name.
  const named = [
    ...new Set([...roster.named(name), ...roster.all.filter((each) => isPartOf(name, each.name))]),
  ];
  const [only] = named;
  if (named.length > 1)
    return doubted(
      `has the name ${name} in it, which fits ${named.length} learners in the gradebook.`,
      named,
    );
  if (!only || distance > 0)
    return doubted(`has the name ${name} in it, and nobody in the gradebook has exactly that name.`, found);
  const own =
    id === undefined ? undefined : only.ids.find((each) => each !== only.siteId && isLike(each, id));
  return own === undefined
    ? { owners: [only], by: "name", notes: ["was matched by name alone."] }
    : doubted(`has the name ${name} in it, but the id ${id}, where the gradebook has ${own}.`, [only]);
}

/** A misspelt name agrees with a learner's unless it is closer to someone else's. */
function hasName(roster: Roster, learners: readonly Learner[], typed: string): boolean {
  if (learners.every(({ name }) => name === "")) return true;
  const { distance } = closest(learners, ({ name }) => distanceBetween(name, typed));
  return distance === 0 || (distance < Infinity && distance <= closestNamed(roster, typed).distance);
}

function closestNamed(roster: Roster, typed: string): { found: readonly Learner[]; distance: number } {
  const found = roster.named(typed);
  return found.length > 0
    ? { found, distance: 0 }
    : closest(roster.all, ({ name }) => distanceBetween(name, typed));
}

function fitting(roster: Roster, { file: { learner = "", id } }: Submission): Learner[] {
  return [...closestNamed(roster, learner).found, ...roster.withId(id)];
}

/** A student number cannot be held against an e-mail address, which may be all that the gradebook has. */
function isLike(listed: string, typed: string): boolean {
  const kindOf = (id: string): string =>
    id.includes("@") ? "address" : /\d{3}/.test(id) ? "number" : "login";
  return kindOf(plainId(listed)) === kindOf(plainId(typed));
}
