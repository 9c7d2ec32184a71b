// The service travels through a shared variable, so a presenter gets whichever one
// was put there last. The extra argument could have carried the service itself.
import type { Analytics, Display, InboxDisplay } from "./library";

let current: Analytics;

export abstract class Presenter<D extends Display> {
  private readonly analytics = current;

  constructor(protected readonly display: D, _key: 0) {}

  show(): void {
    this.analytics.record(this.display.title);
    this.render();
  }

  protected abstract render(): void;
}

export class InboxPresenter extends Presenter<InboxDisplay> {
  constructor(display: InboxDisplay, key: 0) {
    super(display, key);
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
  constructor(private readonly analytics: Analytics) {}

  create<D extends Display, P extends Presenter<D>>(
    Kind: new (display: D, key: 0) => P,
    display: D,
  ): P {
    current = this.analytics;
    return new Kind(display, 0);
  }
}
