// Nothing can crash here, but a list with no dates in it still compiles,
// and gets an answer that means nothing. The caller should have been told
// while writing the call.
import type { Photo, Recording } from "./library";

function timeOf(value: unknown): number {
  if (typeof value !== "object" || value === null) return 0;
  if (!("uploadedAt" in value)) return 0;
  return Number(value.uploadedAt);
}

export function newest<T>(uploads: T[]): T | undefined {
  let best: T | undefined;
  for (const upload of uploads) {
    if (!best || timeOf(upload) > timeOf(best)) {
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
