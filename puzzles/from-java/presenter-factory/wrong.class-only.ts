// Now the class tells the truth about what it makes. But it still claims
// to be a `PresenterFactory`, and it does less than one of those promises.
import { DemoPresenter, LivePresenter } from "./library";
import type { Presenter, View, WeatherView } from "./library";

export interface PresenterFactory<V extends View> {
  create<S extends Presenter<V>>(): S;
}

export class LiveFactory implements PresenterFactory<WeatherView> {
  create(): LivePresenter {
    return new LivePresenter();
  }
}

const demoFactory = { create: () => new DemoPresenter() };

export function weatherFactory(
  inShop: boolean,
): PresenterFactory<WeatherView> {
  return inShop ? demoFactory : new LiveFactory();
}

export function launch<V extends View>(
  view: V,
  factory: PresenterFactory<V>,
): void {
  factory.create().present(view);
  view.visible = true;
}
