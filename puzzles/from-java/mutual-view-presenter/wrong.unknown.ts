// A `View<unknown>` is a view that can take anything at all as its
// presenter. The lift's panel is choosier than that, so even the right
// pair is turned away.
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
  view: View<unknown>,
  presenter: Presenter<unknown>,
): void {
  view.setPresenter(presenter);
  presenter.setView(view);
  presenter.start();
}
