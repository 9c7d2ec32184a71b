// The cast does not turn a radio into an album. The factory goes on
// accepting both, and one of them crashes it.
import { PlayerView } from "./library";
import type { AlbumPresenter, Presenter, View } from "./library";

export interface ViewFactory<V extends View> {
  create<S extends Presenter<V>>(presenter: S): V;
}

// The generator writes one of these for each view.
export class PlayerViewFactory implements ViewFactory<PlayerView> {
  create(presenter: Presenter<PlayerView>): PlayerView {
    return new PlayerView(presenter as AlbumPresenter);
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
