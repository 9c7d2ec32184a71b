// This is sound, but `S` now appears only in the bound of `P`, and the compiler
// infers nothing from there. `new Pane(factory)` falls back on `Presenter<V>` and
// refuses the factory. Let `create` take an `S` directly.
import { PlayerView } from "./library";
import type { AlbumPresenter, Presenter, View } from "./library";

export interface ViewFactory<V extends View, S extends Presenter<V>> {
  create<P extends S>(presenter: P): V;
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
    const view = this.factory.create(presenter);
    presenter.attach(view);
    return view;
  }
}
