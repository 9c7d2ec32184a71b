/** Files into and out of the page. */
import { MAX_PACK_BYTES, PACK_TOO_LARGE } from "../../pack/limits";
import { isClutter } from "../../pack/paths";
import { InputError } from "../../common/problem";

export interface GivenFile {
  /** With its folders, when it came in one. */
  readonly path: string;
  readonly file: File;
}

export function pickedFiles(list: FileList | null): GivenFile[] {
  return [...(list ?? [])].map((file) => ({ path: file.webkitRelativePath || file.name, file }));
}

/** Everything in a drop, folders included. It must be called during the event. */
export async function droppedFiles({ items, files }: DataTransfer): Promise<GivenFile[]> {
  const entries = [...items].flatMap((item) => item.webkitGetAsEntry() ?? []);
  return entries.some(({ isDirectory }) => isDirectory)
    ? (await Promise.all(entries.map(filesUnder))).flat()
    : pickedFiles(files);
}

async function filesUnder(entry: FileSystemEntry): Promise<GivenFile[]> {
  if (isClutter(entry.name)) return [];
  if (entry.isFile) {
    const file = await new Promise<File>((resolve, reject) =>
      (entry as FileSystemFileEntry).file(resolve, reject),
    );
    return [{ path: entry.fullPath.slice(1), file }];
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const found: GivenFile[] = [];
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) =>
      reader.readEntries(resolve, reject),
    );
    if (batch.length === 0) return found;
    found.push(...(await Promise.all(batch.map(filesUnder))).flat());
  }
}

export async function bytesOf({ path, file }: GivenFile): Promise<Uint8Array> {
  if (file.size > MAX_PACK_BYTES) throw new InputError({ file: path, message: PACK_TOO_LARGE });
  return new Uint8Array(await file.arrayBuffer());
}

export function saveAs(name: string, content: string | Uint8Array, type: string): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(
    new Blob([typeof content === "string" ? content : content.slice()], { type }),
  );
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
