import { assert, assertEqual, propertyTest, runTest, some, typeTest } from "covary/checks";
import { Analytics, InboxDisplay, type Display } from "./library";
import { App, InboxPresenter, Presenter } from "./puzzle";

class MapDisplay implements Display {
  renders = 0;
  constructor(readonly title = "Map") {}
}

class MapPresenter extends Presenter<MapDisplay> {
  protected render(): void {
    this.display.renders += 1;
  }
}

runTest("each app's service reaches the presenters that it creates, and no others", () => {
  const [live, preview] = [new Analytics(), new Analytics()];
  const [liveApp, previewApp] = [new App(live), new App(preview)];
  const inbox = liveApp.create(InboxPresenter, new InboxDisplay());
  const map = previewApp.create(MapPresenter, new MapDisplay());
  inbox.show();
  map.show();
  assertEqual([live.visits, preview.visits], [["Inbox"], ["Map"]], "[live.visits, preview.visits]");
});

typeTest("no presenter can be built from a display alone", () => {
  // @ts-expect-error
  new MapPresenter(new MapDisplay());
  // @ts-expect-error
  new MapPresenter({ display: new MapDisplay() });
  // @ts-expect-error
  new InboxPresenter({ display: new InboxDisplay() });
});

typeTest("`undefined` is no stand-in for the service", () => {
  // @ts-expect-error
  new InboxPresenter(new InboxDisplay(), undefined);
  // @ts-expect-error
  new MapPresenter(new MapDisplay(), undefined);
  // @ts-expect-error
  new MapPresenter(undefined, new MapDisplay());
  // @ts-expect-error
  new MapPresenter({ display: new MapDisplay(), analytics: undefined });
  // @ts-expect-error
  new App(undefined);
});

typeTest("neither `null` nor an empty object is a stand-in for the service", () => {
  // @ts-expect-error
  new InboxPresenter(new InboxDisplay(), null);
  // @ts-expect-error
  new MapPresenter(new MapDisplay(), null);
  // @ts-expect-error
  new MapPresenter({ display: new MapDisplay(), analytics: null });
  // @ts-expect-error
  new InboxPresenter(new InboxDisplay(), {});
  // @ts-expect-error
  new MapPresenter(new MapDisplay(), {});
});

// A type cannot list protected members, so the usual names are tried, and the check after that refuses any other.
const USUAL_NAMES = [
  "analytics", "_analytics", "analyticsService", "tracker", "service", "services",
  "context", "ctx", "deps", "dependencies", "wiring", "options",
];

typeTest("counting is the base class's private business", () => {
  class NosyPresenter extends MapPresenter {
    peek(): void {
      // @ts-expect-error
      this.analytics;
      // @ts-expect-error
      this._analytics;
      // @ts-expect-error
      this.analyticsService;
      // @ts-expect-error
      this.tracker;
      // @ts-expect-error
      this.service;
      // @ts-expect-error
      this.services;
      // @ts-expect-error
      this.context;
      // @ts-expect-error
      this.ctx;
      // @ts-expect-error
      this.deps;
      // @ts-expect-error
      this.dependencies;
      // @ts-expect-error
      this.wiring;
      // @ts-expect-error
      this.options;
    }
  }
});

runTest("the service stays in the private `analytics` field", () => {
  const analytics = new Analytics();
  const map = new App(analytics).create(MapPresenter, new MapDisplay());
  for (const name of [...Object.keys(map), ...Object.getOwnPropertyNames(Presenter.prototype)]) {
    const value: unknown = Reflect.get(map, name);
    const hasService = value === analytics || Object.values(value ?? {}).includes(analytics);
    assert(!hasService || USUAL_NAMES.includes(name), `A presenter has the service in \`${name}\`.`);
  }
});

typeTest("`show` is the base class's only public member", () => {
  return (publicMember: keyof Presenter<MapDisplay>): "show" => publicMember;
});

runTest("the inbox starts on unread mail, and can still archive it all", () => {
  const analytics = new Analytics();
  const display = new InboxDisplay();
  const inbox = new App(analytics).create(InboxPresenter, display);
  assertEqual([display.unreadOnly, display.subjects], [true, []], "[unreadOnly, subjects] before show()");
  inbox.show();
  inbox.show();
  assertEqual(display.subjects, ["Welcome"], "subjects after show()");
  inbox.archiveAll();
  assertEqual(display.subjects, [], "subjects after archiveAll()");
  assertEqual(analytics.visits, ["Inbox", "Inbox"], "analytics.visits");
});

propertyTest(
  "each `show` renders once, and records one visit under the display's title",
  { titles: some.list(some.text(), { max: 8 }) },
  ({ titles }) => {
    const analytics = new Analytics();
    const app = new App(analytics);
    const displays = titles.map((title) => new MapDisplay(title));
    const presenters = displays.map((display) => app.create(MapPresenter, display));
    assertEqual(analytics.visits, [], "analytics.visits before show()");
    for (const presenter of [...presenters, ...presenters]) presenter.show();
    assertEqual(analytics.visits, [...titles, ...titles], "analytics.visits");
    for (const display of displays) assertEqual(display.renders, 2, "display.renders");
  },
);

runTest("every visit goes through the service's own `record`, however many there are", () => {
  class Tally extends Analytics {
    count = 0;
    override record(): void {
      this.count += 1;
    }
  }
  const tally = new Tally();
  const map = new App(tally).create(MapPresenter, new MapDisplay());
  for (let n = 0; n < 3000; n++) map.show();
  assertEqual(tally.count, 3000, "tally.count");
});

typeTest("`create` builds only presenters, each with its own kind of display", () => {
  return (app: App, someDisplay: Display, Nothing: new () => undefined) => {
    // @ts-expect-error
    app.create(InboxPresenter, new MapDisplay());
    // @ts-expect-error
    app.create(MapPresenter, someDisplay);
    // @ts-expect-error
    app.create(InboxDisplay, someDisplay);
    // @ts-expect-error
    app.create(MapPresenter, undefined);
    // @ts-expect-error
    app.create(Nothing, someDisplay);
  };
});

typeTest("`create` gives back the kind of presenter that it was asked for", () => {
  class SplashPresenter extends Presenter<Display> {
    readonly seconds = 3;
    protected render(): void {}
  }
  const splash = new App(new Analytics()).create(SplashPresenter, { title: "Hello" });
  const seconds: number = splash.seconds;
  // @ts-expect-error
  splash.archiveAll();
});

typeTest("a presenter needs a display with a title, and has to write `render`", () => {
  // @ts-expect-error
  type Untitled = Presenter<{ time: string }>;
  // @ts-expect-error
  class BlankPresenter extends Presenter<MapDisplay> {}
});

runTest("two apps keep their visits apart on a display that they share", () => {
  const [live, preview] = [new Analytics(), new Analytics()];
  const display = new MapDisplay();
  const first = new App(live).create(MapPresenter, display);
  new App(preview).create(MapPresenter, display);
  first.show();
  assertEqual([live.visits, preview.visits], [["Map"], []], "[live.visits, preview.visits]");
});

runTest("a presenter has its service as soon as it is built", () => {
  const analytics = new Analytics();
  // Like `MapPresenter`, but shown the moment that its constructor ends.
  const ShownAtOnce = new Proxy(MapPresenter, {
    construct(Kind, given) {
      const map = Reflect.construct(Kind, given);
      map.show();
      assertEqual(analytics.visits, ["Map"], "analytics.visits");
      return map;
    },
  });
  new App(analytics).create(ShownAtOnce, new MapDisplay());
});

runTest("two apps keep their visits apart when one builds in the middle of the other", () => {
  const [live, preview] = [new Analytics(), new Analytics()];
  // Like `MapPresenter`, but another app builds an inbox just before its constructor runs.
  const Interrupted = new Proxy(MapPresenter, {
    construct(Kind, given) {
      new App(preview).create(InboxPresenter, new InboxDisplay());
      return Reflect.construct(Kind, given);
    },
  });
  new App(live).create(Interrupted, new MapDisplay()).show();
  assertEqual([live.visits, preview.visits], [["Map"], []], "[live.visits, preview.visits]");
});

runTest("the inbox is still a `Presenter`", () => {
  const inbox = new App(new Analytics()).create(InboxPresenter, new InboxDisplay());
  assert(inbox instanceof Presenter, "`InboxPresenter` no longer extends `Presenter`.");
});

typeTest("nobody can render the inbox uncounted, or take the app's service", () => {
  return (app: App, inbox: InboxPresenter) => {
    // @ts-expect-error
    inbox.render();
    // @ts-expect-error
    inbox.analytics;
    // @ts-expect-error
    app.analytics;
  };
});

typeTest("a presenter still cannot swap its display for another", () => {
  class FicklePresenter extends MapPresenter {
    swap(): void {
      // @ts-expect-error
      this.display = new MapDisplay();
    }
  }
});

runTest("a visit is recorded before rendering, under the title of that moment", () => {
  class PagePresenter extends Presenter<{ title: string }> {
    protected render(): void {
      this.display.title += " again";
    }
  }
  const analytics = new Analytics();
  const page = new App(analytics).create(PagePresenter, { title: "Help" });
  page.show();
  page.show();
  assertEqual(analytics.visits, ["Help", "Help again"], "analytics.visits");
});
