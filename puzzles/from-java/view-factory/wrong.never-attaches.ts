// The pane writes the headings that it knows about, and never calls `attach`.
// Only the presenter can say what belongs in its view.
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
    const view = this.factory.create(presenter);
    view.heading = "tracks" in presenter ? "2 tracks" : "93.5 FM";
    return view;
  }
}
