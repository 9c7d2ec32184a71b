// The compiler already knew that this is a `Presenter<WeatherView>`. So is
// every `S`, but that does not make the two the same presenter.
import { DemoPresenter, LivePresenter } from "./library";
import type { Presenter, View, WeatherView } from "./library";

export interface PresenterFactory<V extends View> {
  create<S extends Presenter<V>>(): S;
}

export class LiveFactory implements PresenterFactory<WeatherView> {
  create<S extends Presenter<WeatherView>>(): S {
    return new LivePresenter() as Presenter<WeatherView>;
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
