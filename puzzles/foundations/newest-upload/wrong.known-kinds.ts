// This names the two kinds of upload that exist today, and shuts out the next
// one. `newest` reads a single property, and `Dated` asks for just that.
import type { Photo, Recording } from "./library";

export function newest<T extends Photo | Recording>(uploads: T[]) {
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
