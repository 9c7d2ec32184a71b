import type { Analytics, Display, InboxDisplay } from "./library";

export abstract class Presenter<D extends Display> {
  constructor(
    protected readonly display: D,
    private readonly analytics: Analytics,
  ) {}

  show(): void {
    this.analytics.record(this.display.title);
    this.render();
  }

  protected abstract render(): void;
}

type Wiring<D extends Display> = ConstructorParameters<
  typeof Presenter<D>
>;

export class InboxPresenter extends Presenter<InboxDisplay> {
  constructor(...wiring: Wiring<InboxDisplay>) {
    super(...wiring);
    this.display.unreadOnly = true;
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
    Kind: new (display: D, analytics: Analytics) => P,
    display: D,
  ): P {
    return new Kind(display, this.analytics);
  }
}
