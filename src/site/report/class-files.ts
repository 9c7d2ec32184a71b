/** The class in hand. It outlives the page, so that a look at something else does not lose it. */
import type { Gradebook } from "../../grading/gradebook";
import { readHandIn, withZipsOpened, type HandIn } from "../../grading/hand-in";
import type { Choices } from "../../grading/report";
import { Store } from "../../common/store";
import type { GivenFile } from "../files/files";

/** The key of the pack that the instructor chose. Without one, the files decide if they can. */
export const chosenPack = new Store<string | undefined>(undefined);
export const handIns = new Store<readonly HandIn[]>([]);
/** How many drops or choices are still being read. */
export const reading = new Store(0);
/** Each is a file with its copies. */
export const leftOut = new Store<readonly (readonly HandIn[])[]>([]);
export const gradebook = new Store<Gradebook | undefined>(undefined);
export const choices = new Store<Choices>(new Map());

/** They are read at once, since a file may have been moved by the time that it is graded again. */
export async function addFiles(given: readonly GivenFile[]): Promise<void> {
  reading.set(reading.get() + 1);
  try {
    const files = await withZipsOpened(
      given.map(({ path, file }) => ({ path, size: file.size, read: () => Promise.resolve(file) })),
    );
    const read: HandIn[] = [];
    for (const file of files) read.push(await readHandIn(file));
    handIns.set([...handIns.get(), ...read]);
  } finally {
    reading.set(reading.get() - 1);
  }
}

/** The files stay in hand, so that they can be put back. */
export function leaveOut(files: readonly HandIn[]): void {
  leftOut.set([...leftOut.get(), files]);
}

export function putBack(files: readonly HandIn[]): void {
  leftOut.set(leftOut.get().filter((each) => each !== files));
}

/** Gives the submission with this key to these learners, or with none takes that back. */
export function choose(key: string, learners: readonly string[]): void {
  const next = new Map(choices.get());
  if (learners.length === 0) next.delete(key);
  else next.set(key, [...new Set(learners)]);
  choices.set(next);
}

/** An id may be someone else's in another gradebook, so a choice stays only if it names the same learner there. */
export function setGradebook(book?: Gradebook): void {
  const nameIn = (each: Gradebook | undefined, handle: string): string | undefined =>
    each?.roster.all.find((learner) => learner.handle === handle)?.name;
  const stays = (handle: string): boolean =>
    nameIn(book, handle) !== undefined && nameIn(book, handle) === nameIn(gradebook.get(), handle);
  choices.set(new Map([...choices.get()].filter(([, handles]) => handles.every(stays))));
  gradebook.set(book);
}

export function clearClass(): void {
  handIns.set([]);
  leftOut.set([]);
  chosenPack.set(undefined);
  setGradebook(undefined);
}
