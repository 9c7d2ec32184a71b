// That is simpler, and it says just what the starter did. A photo goes in and a
// mere `Dated` comes out, with no caption that the compiler knows of.
import type { Photo, Recording } from "./library";

interface Dated {
  readonly uploadedAt: number;
}

export function newest(uploads: Dated[]) {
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
