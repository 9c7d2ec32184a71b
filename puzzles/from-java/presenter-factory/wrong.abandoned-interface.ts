// The errors have gone because nothing uses `PresenterFactory` any more. It still
// promises any presenter that a caller cares to name, and no factory can do that.
import { DemoPresenter, LivePresenter } from "./library";
import type { Presenter, View, WeatherView } from "./library";

export interface PresenterFactory<V extends View> {
  create<S extends Presenter<V>>(): S;
}

export class LiveFactory {
  create(): LivePresenter {
    return new LivePresenter();
  }
}

const demoFactory = { create: () => new DemoPresenter() };

export function weatherFactory(
  inShop: boolean,
): { create(): Presenter<WeatherView> } {
  return inShop ? demoFactory : new LiveFactory();
}

export function launch<V extends View>(
  view: V,
  factory: { create(): Presenter<V> },
): void {
  factory.create().present(view);
  view.visible = true;
}
