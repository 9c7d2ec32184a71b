// The casts mend these two calls, and every other caller would need one too.
// Nothing checks them, either: swap the two lists, and this still compiles. Let
// `newest` say what it returns.
import type { Photo, Recording } from "./library";

interface Dated {
  readonly uploadedAt: number;
}

export function newest<T extends Dated[]>(uploads: T) {
  let best = uploads.at(0);
  for (const upload of uploads) {
    if (best && upload.uploadedAt > best.uploadedAt) {
      best = upload;
    }
  }
  return best;
}

export function frontPage(photos: Photo[], calls: Recording[]): string[] {
  const photo = newest(photos) as Photo | undefined;
  const call = newest(calls) as Recording | undefined;
  return [
    photo ? `Just seen: ${photo.caption}` : "Nothing seen yet",
    call ? `Just heard: ${call.species}` : "Nothing heard yet",
  ];
}
