export interface View<
  V extends View<V, P>,
  P extends Presenter<V, P>,
> {
  setPresenter: (presenter: P) => void;
}

export interface Presenter<
  V extends View<V, P>,
  P extends Presenter<V, P>,
> {
  setView: (view: V) => void;
  start: () => void;
}

export class LiftPanel implements View<LiftPanel, LiftPresenter> {
  display = "";
  press = (floor: number): void => {};

  setPresenter(presenter: LiftPresenter): void {
    this.press = (floor) => presenter.goTo(floor);
  }
}

export class LiftPresenter
  implements Presenter<LiftPanel, LiftPresenter>
{
  private panel?: LiftPanel;

  setView(panel: LiftPanel): void {
    this.panel = panel;
  }

  start(): void {
    this.goTo(0);
  }

  goTo(floor: number): void {
    if (this.panel) this.panel.display = `Floor ${floor}`;
  }
}

export function connect<
  V extends View<V, P>,
  P extends Presenter<V, P>,
>(view: V, presenter: P): void {
  view.setPresenter(presenter);
  presenter.setView(view);
  presenter.start();
}
