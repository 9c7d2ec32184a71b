import { PlayerView } from "./library";
import type { AlbumPresenter, Presenter, View } from "./library";

export interface ViewFactory<V extends View, S> {
  create: (presenter: S) => V;
}

// The generator writes one of these for each view.
export class PlayerViewFactory
  implements ViewFactory<PlayerView, AlbumPresenter>
{
  create(presenter: AlbumPresenter): PlayerView {
    return new PlayerView(presenter);
  }
}

export class Pane<V extends View, S> {
  constructor(private readonly factory: ViewFactory<V, S>) {}

  open(presenter: S & Presenter<V>): V {
    const view = this.factory.create(presenter);
    presenter.attach(view);
    return view;
  }
}
