// A static field is one slot for the whole program. Start a second app, and the first
// app's presenters begin reporting to it.
import type { Analytics, Display, InboxDisplay } from "./library";

export abstract class Presenter<D extends Display> {
  static analytics: Analytics;

  constructor(protected readonly display: D) {}

  show(): void {
    Presenter.analytics.record(this.display.title);
    this.render();
  }

  protected abstract render(): void;
}

export class InboxPresenter extends Presenter<InboxDisplay> {
  constructor(display: InboxDisplay) {
    super(display);
    display.unreadOnly = true;
  }

  protected render(): void {
    this.display.subjects = ["Welcome"];
  }

  archiveAll(): void {
    this.display.subjects = [];
  }
}

export class App {
  constructor(analytics: Analytics) {
    Presenter.analytics = analytics;
  }

  create<D extends Display, P extends Presenter<D>>(
    Kind: new (display: D) => P,
    display: D,
  ): P {
    return new Kind(display);
  }
}
