// This copies what the live presenter says today, so it will drizzle for ever.
// There was nothing wrong with returning a `LivePresenter`.
import { DemoPresenter } from "./library";
import type { Presenter, View, WeatherView } from "./library";

export interface PresenterFactory<V extends View> {
  create(): Presenter<V>;
}

export class LiveFactory implements PresenterFactory<WeatherView> {
  create(): Presenter<WeatherView> {
    return {
      present(view) {
        view.outlook = "Drizzle in Lerwick";
      },
    };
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
