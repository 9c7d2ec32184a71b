import type { Analytics, Display, InboxDisplay } from "./library";

export abstract class Presenter<D extends Display> {
  private readonly analytics: Analytics;

  constructor(protected readonly display: D) {}

  show(): void {
    this.analytics.record(this.display.title);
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
  constructor(private readonly analytics: Analytics) {}

  create<D extends Display, P extends Presenter<D>>(
    Kind: new (display: D) => P,
    display: D,
  ): P {
    return new Kind(display);
  }
}
