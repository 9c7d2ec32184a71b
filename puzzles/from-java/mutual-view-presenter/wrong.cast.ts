// The casts get both calls past the compiler, but nothing relates the two
// arguments. Any view can be connected to any presenter.
export interface View<P> {
  setPresenter: (presenter: P) => void;
}

export interface Presenter<V> {
  setView: (view: V) => void;
  start: () => void;
}

export class LiftPanel implements View<LiftPresenter> {
  display = "";
  press = (floor: number): void => {};

  setPresenter(presenter: LiftPresenter): void {
    this.press = (floor) => presenter.goTo(floor);
  }
}

export class LiftPresenter implements Presenter<LiftPanel> {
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

export function connect(
  view: View<never>,
  presenter: Presenter<never>,
): void {
  view.setPresenter(presenter as never);
  presenter.setView(view as never);
  presenter.start();
}
