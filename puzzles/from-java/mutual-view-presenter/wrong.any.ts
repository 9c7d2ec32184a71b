// `any` is the nearest thing to a raw type, and it checks as little.
// `connect` will now wire the lift's buttons to the door.
export interface View<P extends Presenter<any>> {
  setPresenter: (presenter: P) => void;
}

export interface Presenter<V extends View<any>> {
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
  view: View<any>,
  presenter: Presenter<any>,
): void {
  view.setPresenter(presenter);
  presenter.setView(view);
  presenter.start();
}
