// The casts quieten the body and ask nothing of the caller. A list of
// strings still gets in, and its first item is declared the newest, because
// `undefined > undefined` is false.
import type { Photo, Recording } from "./library";

export function newest<T>(uploads: T[]): T | undefined {
  let best: T | undefined;
  for (const upload of uploads) {
    if (!best || (upload as any).uploadedAt > (best as any).uploadedAt) {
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
