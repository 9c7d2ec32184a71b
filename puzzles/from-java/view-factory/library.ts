export interface View {
  heading: string;
}

export interface Presenter<V extends View> {
  attach: (view: V) => void;
}

export class PlayerView implements View {
  heading = "";
  readonly rows: string[];

  constructor(presenter: AlbumPresenter) {
    this.rows = presenter.tracks.map((name, i) => `${i + 1}. ${name}`);
  }
}

export class AlbumPresenter implements Presenter<PlayerView> {
  constructor(readonly tracks: readonly string[]) {}

  attach(view: PlayerView): void {
    view.heading = `${this.tracks.length} tracks`;
  }
}

export class RadioPresenter implements Presenter<View> {
  constructor(readonly frequency: number) {}

  attach(view: View): void {
    view.heading = `${this.frequency} FM`;
  }
}
