// The signatures match now, so the complaint has moved into the body. This
// method accepts every presenter for a player, and a `PlayerView` cannot
// be built from one that has no tracks.
import { PlayerView } from "./library";
import type { AlbumPresenter, Presenter, View } from "./library";

export interface ViewFactory<V extends View> {
  create<S extends Presenter<V>>(presenter: S): V;
}

// The generator writes one of these for each view.
export class PlayerViewFactory implements ViewFactory<PlayerView> {
  create<S extends Presenter<PlayerView>>(presenter: S): PlayerView {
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
