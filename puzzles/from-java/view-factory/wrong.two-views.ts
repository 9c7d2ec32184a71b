// The types are right, but every `open` builds two views, and leaves the
// presenter attached to one that nobody will see.
import { PlayerView } from "./library";
import type { AlbumPresenter, Presenter, View } from "./library";

export interface ViewFactory<V, S> {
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

export class Pane<V extends View, S extends Presenter<V>> {
  constructor(private readonly factory: ViewFactory<V, S>) {}

  open(presenter: S): V {
    presenter.attach(this.factory.create(presenter));
    const view = this.factory.create(presenter);
    presenter.attach(view);
    return view;
  }
}
