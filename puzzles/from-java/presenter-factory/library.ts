export class View {
  visible = false;
}

export interface Presenter<V extends View> {
  present: (view: V) => void;
}

export class WeatherView extends View {
  outlook = "";
}

export class LivePresenter implements Presenter<WeatherView> {
  readonly station = "Lerwick";

  present(view: WeatherView): void {
    view.outlook = `Drizzle in ${this.station}`;
  }
}

export class DemoPresenter implements Presenter<WeatherView> {
  readonly slogan = "Sunny all week";

  present(view: WeatherView): void {
    view.outlook = this.slogan;
  }
}
