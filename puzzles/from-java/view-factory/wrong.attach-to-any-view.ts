// The bound no longer ties the presenter to the view of this pane. Method
// parameters are compared leniently, so a presenter that needs a richer view gets
// through, and is attached to one that lacks what it needs.
import { PlayerView } from "./library";
import type { AlbumPresenter, View } from "./library";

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

export class Pane<V extends View, S extends { attach(view: View): void }> {
  constructor(private readonly factory: ViewFactory<V, S>) {}

  open(presenter: S): V {
    const view = this.factory.create(presenter);
    presenter.attach(view);
    return view;
  }
}
