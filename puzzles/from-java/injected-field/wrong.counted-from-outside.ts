// The constructor takes the service and drops it, and `create` patches the counting in
// afterwards. A presenter that is built any other way records nothing.
import type { Analytics, Display, InboxDisplay } from "./library";

export abstract class Presenter<D extends Display> {
  constructor(
    protected readonly display: D,
    _analytics: Analytics,
  ) {}

  show(): void {
    this.render();
  }

  protected abstract render(): void;
}

export class InboxPresenter extends Presenter<InboxDisplay> {
  constructor(display: InboxDisplay, analytics: Analytics) {
    super(display, analytics);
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
    Kind: new (display: D, analytics: Analytics) => P,
    display: D,
  ): P {
    const presenter = new Kind(display, this.analytics);
    const show = presenter.show.bind(presenter);
    presenter.show = () => {
      this.analytics.record(display.title);
      show();
    };
    return presenter;
  }
}
