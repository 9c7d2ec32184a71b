// A tighter bound leaves the same gap: `S` could be a subclass of
// `LivePresenter`, with members that this one lacks.
import { DemoPresenter, LivePresenter } from "./library";
import type { Presenter, View, WeatherView } from "./library";

export interface PresenterFactory<V extends View> {
  create<S extends Presenter<V>>(): S;
}

export class LiveFactory implements PresenterFactory<WeatherView> {
  create<S extends LivePresenter>(): S {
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
