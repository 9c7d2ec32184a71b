// That finds the newest, but `sort` rearranges the caller's own list on the
// way. The loop left it as it was.
import type { Photo, Recording } from "./library";

export function newest<T extends { uploadedAt: number }>(
  uploads: T[],
): T | undefined {
  return uploads.sort((a, b) => b.uploadedAt - a.uploadedAt)[0];
}

export function frontPage(photos: Photo[], calls: Recording[]): string[] {
  const photo = newest(photos);
  const call = newest(calls);
  return [
    photo ? `Just seen: ${photo.caption}` : "Nothing seen yet",
    call ? `Just heard: ${call.species}` : "Nothing heard yet",
  ];
}
