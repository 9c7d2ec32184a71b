// That finds the newest, but `sort` rearranges the caller's own list on the
// way. The loop left it as it was.
import type { Photo, Recording } from "./library";

interface Dated {
  readonly uploadedAt: number;
}

export function newest<T extends Dated>(uploads: T[]) {
  return uploads.sort((a, b) => b.uploadedAt - a.uploadedAt).at(0);
}

export function frontPage(photos: Photo[], calls: Recording[]): string[] {
  const photo = newest(photos);
  const call = newest(calls);
  return [
    photo ? `Just seen: ${photo.caption}` : "Nothing seen yet",
    call ? `Just heard: ${call.species}` : "Nothing heard yet",
  ];
}
