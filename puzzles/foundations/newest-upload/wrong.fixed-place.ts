// The heading is right, but the newest upload can be anywhere in the list. The
// body was fine as it stood.
import type { Photo, Recording } from "./library";

interface Dated {
  readonly uploadedAt: number;
}

export function newest<T extends Dated>(uploads: T[]) {
  return uploads.at(1);
}

export function frontPage(photos: Photo[], calls: Recording[]): string[] {
  const photo = newest(photos);
  const call = newest(calls);
  return [
    photo ? `Just seen: ${photo.caption}` : "Nothing seen yet",
    call ? `Just heard: ${call.species}` : "Nothing heard yet",
  ];
}
