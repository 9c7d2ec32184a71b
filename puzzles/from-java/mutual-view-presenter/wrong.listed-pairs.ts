// This lists the pairs that exist today instead of saying what makes a pair.
// The next one to be written is turned away.
export interface View<P> {
  setPresenter(presenter: P): void;
}

export interface Presenter<V> {
  setView(view: V): void;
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

type Lift = [LiftPanel, LiftPresenter];
type Door = [
  View<unknown> & { lamp: string },
  Presenter<unknown> & { view?: unknown },
];

export function connect(...pair: Lift | Door): void {
  const view: View<unknown> = pair[0];
  const presenter: Presenter<unknown> = pair[1];
  view.setPresenter(presenter);
  presenter.setView(view);
  presenter.start();
}
