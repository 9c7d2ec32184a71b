// The factory compiles, but only because TypeScript lets a method ask for
// a narrower parameter than its interface does. A pane will still hand it
// the radio, and the player will crash looking for tracks.
import { PlayerView } from "./library";
import type { AlbumPresenter, Presenter, View } from "./library";

export interface ViewFactory<V extends View> {
  create(presenter: Presenter<V>): V;
}

// The generator writes one of these for each view.
export class PlayerViewFactory implements ViewFactory<PlayerView> {
  create(presenter: AlbumPresenter): PlayerView {
    return new PlayerView(presenter);
  }
}

export class Pane<V extends View> {
  constructor(private readonly factory: ViewFactory<V>) {}

  open(presenter: Presenter<V>): V {
    const view = this.factory.create(presenter);
    presenter.attach(view);
    return view;
  }
}
