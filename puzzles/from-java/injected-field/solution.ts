import type { Analytics, Display, InboxDisplay } from "./library";

export interface Context<D extends Display> {
  readonly display: D;
  readonly analytics: Analytics;
}

export abstract class Presenter<D extends Display> {
  private readonly analytics: Analytics;
  protected readonly display: D;

  constructor(context: Context<D>) {
    this.analytics = context.analytics;
    this.display = context.display;
  }

  show(): void {
    this.analytics.record(this.display.title);
    this.render();
  }

  protected abstract render(): void;
}

export class InboxPresenter extends Presenter<InboxDisplay> {
  constructor(context: Context<InboxDisplay>) {
    super(context);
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
    Kind: new (context: Context<D>) => P,
    display: D,
  ): P {
    return new Kind({ display, analytics: this.analytics });
  }
}
