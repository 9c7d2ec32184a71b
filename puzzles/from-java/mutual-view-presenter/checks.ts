import { assertEqual, runTest, typeTest } from "covary/checks";
import { connect, LiftPanel, LiftPresenter } from "./puzzle";

class DoorView {
  lamp = "off";
  presenter?: DoorPresenter;

  setPresenter(presenter: DoorPresenter) {
    this.presenter = presenter;
  }
}

class DoorPresenter {
  view?: DoorView;

  setView(view: DoorView) {
    this.view = view;
  }

  start() {
    if (this.view) this.view.lamp = "on";
  }
}

runTest("the lift's panel and presenter can talk both ways", () => {
  const panel = new LiftPanel();
  connect(panel, new LiftPresenter());
  assertEqual(panel.display, "Floor 0");
  for (let floor = 30; floor >= -2; floor--) {
    panel.press(floor);
    assertEqual(panel.display, `Floor ${floor}`);
  }
});

runTest("so can a pair that the framework has never met", () => {
  const door = new DoorView();
  connect(door, new DoorPresenter());
  assertEqual(door.presenter?.view?.lamp, "on");
});

typeTest("any pair that suits each other is accepted", () => {
  return <
    V extends { setPresenter: (presenter: P) => void },
    P extends { setView: (view: V) => void; start: () => void },
  >(
    view: V,
    presenter: P,
  ) => connect(view, presenter);
});

runTest("any presenter starts once both have been introduced", () => {
  const met: unknown[] = [];
  const seen: boolean[] = [];
  const view = { setPresenter: (other: unknown) => void met.push(other) };
  const presenter = {
    setView: (other: unknown) => void met.push(other),
    start() {
      seen.push(met.includes(view) && met.includes(presenter));
    },
  };
  connect(view, presenter);
  assertEqual(seen, [true]);
});

typeTest("a presenter that cannot start is refused", () => {
  const view = { setPresenter(presenter: unknown) {} };
  const stalled = { setView(view: unknown) {} };
  // @ts-expect-error
  connect(view, stalled);
});

typeTest("halves of different pairs are refused", () => {
  // @ts-expect-error
  connect(new LiftPanel(), new DoorPresenter());
  // @ts-expect-error
  connect(new DoorView(), new LiftPresenter());
});

typeTest("it is not enough that the presenter is satisfied", () => {
  // It would drive a panel, but has no `goTo` for the buttons.
  const idle = { setView(panel: LiftPanel) {}, start() {} };
  // @ts-expect-error
  connect(new LiftPanel(), idle);
});

typeTest("it is not enough that the view is satisfied", () => {
  // It would take the lift's presenter, but has no `display`.
  const blank = { setPresenter(presenter: LiftPresenter) {} };
  // @ts-expect-error
  connect(blank, new LiftPresenter());
});
