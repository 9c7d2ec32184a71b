// The service arrives, but `protected` hands it to every subclass, whatever the
// field is called. Any presenter could now record visits of its own. Keep it
// `private`.
import type { Analytics, Display, InboxDisplay } from "./library";

export abstract class Presenter<D extends Display> {
  constructor(
    protected readonly display: D,
    protected tracker: Analytics,
  ) {}

  show(): void {
    this.tracker.record(this.display.title);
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
    return new Kind(display, this.analytics);
  }
}
