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
  panel.press(4);
  assertEqual(panel.display, "Floor 4");
});

runTest("so can a pair that the framework has never met", () => {
  const door = new DoorView();
  connect(door, new DoorPresenter());
  assertEqual(door.presenter?.view?.lamp, "on");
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
