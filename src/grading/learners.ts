/** The learners of a class, and how to find one by what was typed. */
import { groupBy } from "../common/group-by";
import { spellingsOf } from "./names";

export interface Learner {
  /** Names this learner and no other, for the instructor to choose them by: an id, where there is one. */
  readonly handle: string;
  /** Empty when marking is anonymous. */
  readonly name: string;
  /** The id that the course site writes into the names of its downloads. */
  readonly siteId?: string;
  /** Whatever else a learner might type as their id: a student number, a login, an e-mail address. */
  readonly ids: readonly string[];
  readonly group?: string;
  /** What a Moodle worksheet says of the learner's submission. */
  readonly isLate?: boolean;
  readonly isDraft?: boolean;
}

/** An id without what people and spreadsheets change in one: case, spaces, and the zeros around a number. */
export function plainId(id: string): string {
  return id
    .normalize("NFKC")
    .toLowerCase()
    .replace(/\s/g, "")
    .replace(/^0*(\d+?)(\.0+)?$/, "$1");
}

export function describeLearner({ name, handle }: Learner): string {
  return name && name !== handle ? `${name} (${handle})` : handle;
}

export class Roster<Member extends Learner = Learner> {
  readonly all: readonly Member[];
  readonly #byHandle: ReadonlyMap<string, Member>;
  readonly #bySiteId: ReadonlyMap<string, Member[]>;
  readonly #byId: ReadonlyMap<string, Member[]>;
  readonly #byName: ReadonlyMap<string, Member[]>;
  readonly #byGroup: ReadonlyMap<string, Member[]>;

  constructor(all: readonly Member[]) {
    this.all = all;
    this.#byHandle = new Map(all.map((member) => [member.handle, member]));
    this.#bySiteId = groupBy(all, ({ siteId }) => (siteId ? [siteId] : []));
    this.#byId = groupBy(all, ({ ids }) => ids.map(plainId));
    this.#byName = groupBy(all, ({ name }) => spellingsOf(name));
    this.#byGroup = groupBy(all, ({ group }) => (group ? [groupKey(group)] : []));
  }

  get hasSiteIds(): boolean {
    return this.#bySiteId.size > 0;
  }

  withSiteId(id?: string): readonly Member[] {
    return this.#bySiteId.get(id ?? "") ?? [];
  }

  withId(id?: string): readonly Member[] {
    return (id && this.#byId.get(plainId(id))) || [];
  }

  /** Those whose name is this one, but for order, case, accents and punctuation. */
  named(name = ""): readonly Member[] {
    return [...new Set(spellingsOf(name).flatMap((spelling) => this.#byName.get(spelling) ?? []))];
  }

  inGroup(group = ""): readonly Member[] {
    return this.#byGroup.get(groupKey(group)) ?? [];
  }

  /** Those whom an instructor may mean by a handle, an id or a name. */
  meantBy(text: string): readonly Member[] {
    const member = this.#byHandle.get(text);
    return member ? [member] : ([this.withId(text), this.named(text)].find(({ length }) => length > 0) ?? []);
  }
}

/** In a download Moodle has a space for each underscore of a group's name, and drops what a file's name cannot hold. */
function groupKey(group: string): string {
  return group
    .normalize("NFC")
    .replace(/[\p{Cc}&<>"`|':\\/]/gu, "")
    .replace(/[_\s]+/g, " ")
    .trim();
}
