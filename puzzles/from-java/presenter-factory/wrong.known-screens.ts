// This `launch` knows two screens by name, so a third would mean editing it.
// The type parameter `V` already matched any view with its factory.
import { DemoPresenter, LivePresenter } from "./library";
import type { Presenter, View, WeatherView } from "./library";

export interface PresenterFactory<V extends View> {
  create(): Presenter<V>;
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

type ClockView = View & { time: string };

export function launch(
  ...[view, factory]:
    | [WeatherView, PresenterFactory<WeatherView>]
    | [ClockView, PresenterFactory<ClockView>]
): void {
  const presenter: { present(view: View): void } = factory.create();
  presenter.present(view);
  view.visible = true;
}
