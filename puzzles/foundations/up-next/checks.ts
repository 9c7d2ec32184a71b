import { assertEqual, runTest, typeTest } from "covary/checks";
import { banner, station, upNext } from "./puzzle";

runTest("the banner names the next track", () => {
  assertEqual(banner, "Up next: Night Ferry");
});

runTest("a queue of strings still gives a string, until it ends", () => {
  assertEqual(station, "NEWS");
  assertEqual(upNext(["Jazz", "News"], 1), undefined);
});

runTest("a queue of podcasts gives a podcast", () => {
  const podcasts = [{ episode: 1 }, { episode: 2 }, { episode: 3 }];
  const episode: number | undefined = upNext(podcasts, 1)?.episode;
  assertEqual(episode, 3);
});

typeTest("a queue of anything else works too", () => {
  function play<Thing>(first: Thing, second: Thing) {
    const next: Thing | undefined = upNext([first, second], 0);
  }
});

typeTest("a podcast is not mistaken for a track", () => {
  const podcast = upNext([{ episode: 1 }, { episode: 2 }], 0);
  // @ts-expect-error
  podcast?.title;
});

typeTest("the result may still be `undefined`: a queue can end", () => {
  // @ts-expect-error
  upNext(["Jazz"], 0).toUpperCase();
});
