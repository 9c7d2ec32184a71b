// This `connect` starts the presenter only for views that it recognises. A pair
// written later is introduced, and then nothing happens.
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

export function connect<V extends View<P>, P extends Presenter<V>>(
  view: V,
  presenter: P,
): void {
  view.setPresenter(presenter);
  presenter.setView(view);
  if ("display" in view || "lamp" in view) presenter.start();
}
