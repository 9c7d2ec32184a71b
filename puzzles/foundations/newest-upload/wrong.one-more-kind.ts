// Adding surveys to a list only puts the trouble off until the next kind of
// upload. Ask for the one property that they all share.
import type { Photo, Recording } from "./library";

type Upload = Photo | Recording | { nests: number; uploadedAt: number };

export function newest<T extends Upload>(uploads: T[]): T | undefined {
  let best: T | undefined;
  for (const upload of uploads) {
    if (!best || upload.uploadedAt > best.uploadedAt) {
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
