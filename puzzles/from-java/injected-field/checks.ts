import { assertEqual, runTest, typeTest } from "covary/checks";
import { Analytics, InboxDisplay, type Display } from "./library";
import { App, InboxPresenter, Presenter } from "./puzzle";

class ClockDisplay implements Display {
  readonly title = "Clock";
  time = "";
}

class ClockPresenter extends Presenter<ClockDisplay> {
  protected render(): void {
    this.display.time = "12:00";
  }
}

runTest("the inbox works as before, and its visit is recorded", () => {
  const analytics = new Analytics();
  const display = new InboxDisplay();
  const inbox = new App(analytics).create(InboxPresenter, display);
  inbox.show();
  assertEqual(analytics.visits, ["Inbox"]);
  assertEqual([display.unreadOnly, display.subjects], [true, ["Welcome"]]);
  inbox.archiveAll();
  assertEqual(display.subjects, []);
});

runTest("a new presenter is counted without mentioning analytics", () => {
  const analytics = new Analytics();
  const display = new ClockDisplay();
  const clock = new App(analytics).create(ClockPresenter, display);
  clock.show();
  clock.show();
  assertEqual(analytics.visits, ["Clock", "Clock"]);
  assertEqual(display.time, "12:00");
});

runTest("two apps keep their visits apart", () => {
  const [live, preview] = [new Analytics(), new Analytics()];
  const [liveApp, previewApp] = [new App(live), new App(preview)];
  const inbox = liveApp.create(InboxPresenter, new InboxDisplay());
  const clock = previewApp.create(ClockPresenter, new ClockDisplay());
  inbox.show();
  clock.show();
  assertEqual([live.visits, preview.visits], [["Inbox"], ["Clock"]]);
});

runTest("so they do when one builds in the middle of the other", () => {
  const [live, preview] = [new Analytics(), new Analytics()];
  const Interrupted = new Proxy(ClockPresenter, {
    construct(Kind, given) {
      new App(preview).create(InboxPresenter, new InboxDisplay());
      return Reflect.construct(Kind, given);
    },
  });
  new App(live).create(Interrupted, new ClockDisplay()).show();
  assertEqual([live.visits, preview.visits], [["Clock"], []]);
});

runTest("a presenter is ready to count as soon as it is built", () => {
  const analytics = new Analytics();
  const ShownAtOnce = new Proxy(ClockPresenter, {
    construct(Kind, given) {
      const clock = Reflect.construct(Kind, given);
      clock.show();
      assertEqual(analytics.visits, ["Clock"]);
      return clock;
    },
  });
  new App(analytics).create(ShownAtOnce, new ClockDisplay());
});

typeTest("a display alone is not enough to build a presenter", () => {
  // @ts-expect-error
  new InboxPresenter(new InboxDisplay());
  // @ts-expect-error
  new ClockPresenter(new ClockDisplay());
  // @ts-expect-error
  new InboxPresenter(new InboxDisplay(), undefined);
  // @ts-expect-error
  new ClockPresenter(new ClockDisplay(), undefined);
});

typeTest("`create` builds only presenters, each with its own display", () => {
  return (app: App, someDisplay: Display) => {
    // @ts-expect-error
    app.create(InboxPresenter, new ClockDisplay());
    // @ts-expect-error
    app.create(ClockPresenter, someDisplay);
    // @ts-expect-error
    app.create(ClockDisplay, someDisplay);
  };
});

typeTest("neither a subclass nor a caller can meddle with counting", () => {
  class NosyPresenter extends ClockPresenter {
    peek(): void {
      // @ts-expect-error
      this.analytics;
    }
  }
  return (publicMember: keyof Presenter<ClockDisplay>): "show" => publicMember;
});
