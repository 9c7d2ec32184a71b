import { Store } from "../../common/store";
import type { GivenFile } from "../files/files";

/** A pack on its way in. `PackOpener` takes it from here. */
export type Opening =
  | { readonly from: "files"; readonly files: Promise<GivenFile[]> }
  /** `isAsked` when the user typed or chose the address just now, and need not be asked again. */
  | { readonly from: "link"; readonly link: string; readonly isAsked: boolean };

const linked = new URLSearchParams(location.search).get("pack");

export const opening = new Store<Opening | undefined>(
  linked ? { from: "link", link: linked, isAsked: false } : undefined,
);

export function openFiles(files: GivenFile[] | Promise<GivenFile[]>): void {
  opening.set({ from: "files", files: Promise.resolve(files) });
}
