import { assert, assertEqual, runTest, typeTest } from "covary/checks";
import type { Photo, Recording } from "./library";
import { frontPage, newest } from "./puzzle";

const photos: Photo[] = [
  { caption: "Heron on the weir", uploadedAt: 200 },
  { caption: "Kingfisher, blurred", uploadedAt: 900 },
  { caption: "Empty branch", uploadedAt: 400 },
];
const calls: Recording[] = [
  { species: "Bittern", seconds: 12, uploadedAt: 50 },
];

runTest("the front page shows the latest of each kind", () => {
  const lines: readonly string[] = frontPage(photos, calls);
  assertEqual(lines, [
    "Just seen: Kingfisher, blurred",
    "Just heard: Bittern",
  ]);
  assertEqual(frontPage([], []), ["Nothing seen yet", "Nothing heard yet"]);
});

typeTest("the newest photo is a photo, not a recording", () => {
  const photo: Photo | undefined = newest(photos);
  // @ts-expect-error
  newest(photos)?.species;
});

runTest("a new kind of upload needs only an `uploadedAt`", () => {
  const spring = { nests: 14, uploadedAt: 300 };
  const summer = { nests: 9, uploadedAt: 700 };
  const survey = newest([spring, summer]);
  const nests: number | undefined = survey?.nests;
  assert(survey === summer, "expected the summer survey itself");
});

runTest("the newest can be anywhere, and the list is left alone", () => {
  for (const times of [[9, 2, 4], [2, 9, 4], [4, 2, 9]]) {
    const uploads = times.map((time) => ({ uploadedAt: time }));
    assertEqual(newest(uploads), { uploadedAt: 9 });
    assertEqual(uploads.map((upload) => upload.uploadedAt), times);
  }
});

typeTest("things with no `uploadedAt` are refused", () => {
  const drafts = [{ caption: "Not sent yet" }];
  // @ts-expect-error
  newest(drafts);
  // @ts-expect-error
  newest(["heron.jpg", "bittern.wav"]);
});

typeTest("`uploadedAt` has to be a number", () => {
  const vague = [{ uploadedAt: "last Tuesday" }];
  // @ts-expect-error
  newest(vague);
  const pending: { uploadedAt?: number }[] = [{}];
  // @ts-expect-error
  newest(pending);
});
