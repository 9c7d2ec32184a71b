/** Changes to a `pack.yaml` that leave the author's comments and layout as they are. */
import { isMap, isScalar, isSeq, parseDocument, type Document, type YAMLMap, type YAMLSeq } from "yaml";
import { collecting } from "../common/problem";
import { readManifest } from "./read-pack";
import { quoteProse } from "./typed-yaml";

function keyIn(map: YAMLMap, name: string): unknown {
  return map.items.find(({ key }) => isScalar(key) && String(key.value).toLowerCase() === name)?.key ?? name;
}

/** Gives `change` each chapter's list of puzzles, and says what it lists. Throws if the manifest is unusable. */
function editLists(
  text: string,
  change: (lists: { list: YAMLSeq; ids: readonly string[] }[], document: Document) => void,
): string {
  const manifest = readManifest(new TextEncoder().encode(text));
  const document = parseDocument(quoteProse(text).yaml);
  const chapters = isMap(document.contents)
    ? document.contents.get(keyIn(document.contents, "chapters"), true)
    : undefined;
  const lists = (isSeq(chapters) ? chapters.items : []).map((written, index) => {
    const ids = manifest.chapters[index]?.puzzles ?? [];
    const chapter: unknown = written;
    const found = isMap(chapter) ? chapter.get(keyIn(chapter, "puzzles"), true) : undefined;
    const list = isSeq(found) ? found : document.createNode([...ids], { flow: true });
    if (isMap(chapter)) chapter.set(keyIn(chapter, "puzzles"), list);
    return { list, ids };
  });
  change(lists, document);
  return document.toString({ lineWidth: 0, flowCollectionPadding: false });
}

/** Adds a puzzle at the end of the last chapter. */
export function withPuzzleAdded(text: string, id: string): string {
  return editLists(text, (lists, document) => lists.at(-1)?.list.add(document.createNode(id)));
}

export function withPuzzleRemoved(text: string, id: string): string {
  return editLists(text, (lists) => {
    for (const { list, ids } of lists) list.items = list.items.filter((_item, index) => ids[index] !== id);
  });
}

export function withPuzzleRenamed(text: string, from: string, to: string): string {
  return editLists(text, (lists, document) => {
    for (const { list, ids } of lists)
      list.items = list.items.map((item, index) => (ids[index] === from ? document.createNode(to) : item));
  });
}

/** Says that the pack lacks its further checks. Throws if the manifest is unusable. */
export function withMoreChecksWithheld(text: string): string {
  const saysSo = (candidate: string): boolean =>
    collecting([], () => readManifest(new TextEncoder().encode(candidate)))?.withheld.includes(
      "more-checks",
    ) ?? false;
  if (saysSo(text)) return text;
  const appended = `${text}${text.endsWith("\n") ? "" : "\n"}withheld: [more-checks]\n`;
  if (saysSo(appended)) return appended;
  // No line can be added to a manifest that is in braces, is indented, or has the key with no value.
  return editLists(text, (_lists, document) => {
    if (isMap(document.contents))
      document.set(
        keyIn(document.contents, "withheld"),
        document.createNode(["more-checks"], { flow: true }),
      );
  });
}
