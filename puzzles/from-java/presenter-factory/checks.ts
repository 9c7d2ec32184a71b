import { assert, assertEqual, runTest, typeTest } from "covary/checks";
import { DemoPresenter, LivePresenter, View, WeatherView } from "./library";
import type { Presenter } from "./library";
import { launch, LiveFactory, weatherFactory } from "./puzzle";
import type { PresenterFactory } from "./puzzle";

class ClockView extends View {
  time = "";
}

const clockFactory = {
  create: () => ({
    present(view: ClockView) {
      view.time = "10:10";
    },
  }),
};

runTest("at home, the screen shows the real weather", () => {
  const view = new WeatherView();
  launch(view, weatherFactory(false));
  assertEqual(view.outlook, "Drizzle in Lerwick");
  assert(view.visible);
});

runTest("in the shop, the sun always shines", () => {
  const view = new WeatherView();
  weatherFactory(true).create().present(view);
  assertEqual(view.outlook, "Sunny all week");
});

runTest("the factories still make the library's presenters", () => {
  for (const factory of [new LiveFactory(), weatherFactory(false)]) {
    assert(factory.create() instanceof LivePresenter, "That is not a `LivePresenter`.");
  }
  const inShop = weatherFactory(true).create();
  assert(inShop instanceof DemoPresenter, "That is not a `DemoPresenter`.");
});

typeTest("asking for a particular presenter does not make it so", () => {
  return (inShop: boolean) => {
    // @ts-expect-error
    const live: LivePresenter = weatherFactory(inShop).create();
    // @ts-expect-error
    const demo: DemoPresenter = weatherFactory(inShop).create();
    // @ts-expect-error: nor does asking some other factory
    const wish = (other: PresenterFactory<WeatherView>): LivePresenter => other.create();
  };
});

runTest("a new screen can bring its own factory", () => {
  const view = new ClockView();
  launch(view, clockFactory);
  assertEqual(view.time, "10:10");
  assert(view.visible);
});

typeTest("so can screens that nobody has thought of yet", () => {
  return <V extends View>(view: V, presenter: Presenter<V>) => {
    launch(view, { create: () => presenter });
  };
});

typeTest("a factory serves only its own kind of view", () => {
  // @ts-expect-error
  launch(new ClockView(), new LiveFactory());
  // @ts-expect-error
  launch(new WeatherView(), clockFactory);
  // @ts-expect-error
  launch(new View(), new LiveFactory());
  // @ts-expect-error
  weatherFactory(true).create().present(new ClockView());
});
