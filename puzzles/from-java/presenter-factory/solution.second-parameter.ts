import { DemoPresenter, LivePresenter } from "./library";
import type { Presenter, View, WeatherView } from "./library";

export interface PresenterFactory<
  V extends View,
  S extends Presenter<V>,
> {
  create(): S;
}

export class LiveFactory
  implements PresenterFactory<WeatherView, LivePresenter>
{
  create(): LivePresenter {
    return new LivePresenter();
  }
}

const demoFactory = { create: () => new DemoPresenter() };

export function weatherFactory(
  inShop: boolean,
): PresenterFactory<WeatherView, Presenter<WeatherView>> {
  return inShop ? demoFactory : new LiveFactory();
}

export function launch<V extends View>(
  view: V,
  factory: PresenterFactory<V, Presenter<V>>,
): void {
  factory.create().present(view);
  view.visible = true;
}
