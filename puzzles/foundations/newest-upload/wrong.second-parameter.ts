// `Item` appears in no parameter, only in the constraint of `T`, and the
// compiler infers nothing from a constraint. So `Item` falls back to `Dated`.
// Use it in the type of `uploads`, and you will not need `T`.
import type { Photo, Recording } from "./library";

interface Dated {
  readonly uploadedAt: number;
}

export function newest<Item extends Dated, T extends Item[]>(
  uploads: T,
): Item | undefined {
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
