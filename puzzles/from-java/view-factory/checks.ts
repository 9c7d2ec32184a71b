import { assert, assertEqual, runTest, typeTest } from "covary/checks";
import { AlbumPresenter, RadioPresenter } from "./library";
import type { PlayerView, Presenter, View } from "./library";
import { Pane, PlayerViewFactory } from "./puzzle";

const album = new AlbumPresenter(["Low Tide", "Harbour Lights"]);
const radio = new RadioPresenter(93.5);

class DialViewFactory {
  create(presenter: RadioPresenter) {
    return { heading: "", needle: presenter.frequency };
  }
}

runTest("the player opens an album", () => {
  const view = new Pane(new PlayerViewFactory()).open(album);
  assertEqual(view.heading, "2 tracks");
  assertEqual(view.rows, ["1. Low Tide", "2. Harbour Lights"]);
});

typeTest("the player cannot be opened without tracks", () => {
  return (somePresenter: Presenter<PlayerView>) => {
    const pane = new Pane(new PlayerViewFactory());
    // @ts-expect-error
    pane.open(radio);
    // @ts-expect-error
    pane.open(somePresenter);
    // @ts-expect-error
    new PlayerViewFactory().create(radio);
  };
});

runTest("the next generated factory fits a pane too", () => {
  const view = new Pane(new DialViewFactory()).open(radio);
  const needle: number = view.needle;
  assertEqual([view.heading, needle], ["93.5 FM", 93.5]);
});

runTest("each `open` makes one view, and attaches the presenter to it once", () => {
  const made: View[] = [];
  const attached: View[] = [];
  const presenter = { attach: (view: View) => void attached.push(view) };
  const create = (_: typeof presenter): View => {
    const view = { heading: "" };
    made.push(view);
    return view;
  };
  const pane = new Pane({ create });
  for (let i = 0; i < 3; i++) {
    const view = pane.open(presenter);
    assert(made.length === i + 1, "`open` should make one view.");
    assert(attached.length === i + 1, "`open` should call `attach` once.");
    assert(view === made[i] && view === attached[i], "That is some other view.");
  }
});

typeTest("the dial takes only what its own factory takes", () => {
  const pane = new Pane(new DialViewFactory());
  // @ts-expect-error
  pane.open(album);
  // @ts-expect-error
  pane.open({ attach() {} });
});

typeTest("a presenter must be able to attach to the view that it gets", () => {
  class ClockPresenter {
    attach(view: { heading: string; time: string }): void {}
  }
  const clock = new ClockPresenter();
  const withTime = { create: (_: ClockPresenter) => ({ heading: "", time: "" }) };
  const withoutTime = { create: (_: ClockPresenter) => ({ heading: "" }) };
  new Pane(withTime).open(clock);
  // @ts-expect-error
  new Pane(withoutTime).open(clock);
});
