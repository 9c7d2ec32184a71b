/** Paths as the compiler writes them: absolute, with `/` between folders. */
import ts from "typescript";

export function folderOf(path: string): string {
  return ts.getDirectoryPath(path);
}

export function pathIn(folder: string, name: string): string {
  return ts.combinePaths(folder, name);
}

/** A path counts as inside itself. */
export function isInside(folder: string, path: string): boolean {
  return ts.containsPath(folder, path, !ts.sys.useCaseSensitiveFileNames);
}

/** The files of this name in `folder` and in those above it, the nearest first. */
export function filesAbove(folder: string, name: string): string[] {
  const path = pathIn(folder, name);
  return [
    ...(ts.sys.fileExists(path) ? [path] : []),
    ...(folderOf(folder) === folder ? [] : filesAbove(folderOf(folder), name)),
  ];
}
