// `T` is the type of the whole list, so this promises a list, and `best` is one
// upload. No type parameter stands for a single upload yet.
import type { Photo, Recording } from "./library";

interface Dated {
  readonly uploadedAt: number;
}

export function newest<T extends Dated[]>(uploads: T): T | undefined {
  let best = uploads.at(0);
  for (const upload of uploads) {
    if (best && upload.uploadedAt > best.uploadedAt) {
      best = upload;
    }
  }
  return best;
}

export function frontPage(photos: Photo[], calls: Recording[]): string[] {
  const photo = newest(photos);
  const call = newest(calls);
  return [
    photo ? `Just seen: ${photo.caption}` : "Nothing seen yet",
    call ? `Just heard: ${call.species}` : "Nothing heard yet",
  ];
}
