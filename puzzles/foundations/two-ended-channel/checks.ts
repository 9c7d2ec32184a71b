import { assertEqual, runTest, typeTest } from "covary/checks";
import type { Alarm, Notice } from "./library";
import {
  channel,
  fireDrill,
  lobbyScreen,
  smokeDetector,
  type Receiver,
  type Sender,
} from "./puzzle";

runTest("a detector can send down a channel of notices", () => {
  const shown: readonly string[] = fireDrill();
  assertEqual(shown, ["This is a drill", "Smoke"]);
});

runTest("the screen can read a channel of alarms, three at most", () => {
  const [sender, receiver] = channel<Alarm>();
  for (const floor of [1, 2, 3, 4, 5]) smokeDetector(sender, floor);
  assertEqual(lobbyScreen(receiver), ["Smoke", "Smoke", "Smoke"]);
  assertEqual(sender.waiting().length, 0);
});

typeTest("a sender of alarms cannot pass for a sender of notices", () => {
  return (alarms: Sender<Alarm>) => {
    // @ts-expect-error
    const notices: Sender<Notice> = alarms;
  };
});

typeTest("nor can a copy of it", () => {
  return (alarms: Sender<Alarm>) => {
    const copy = { send: alarms.send, waiting: alarms.waiting };
    // @ts-expect-error
    const notices: Sender<Notice> = copy;
  };
});

typeTest("a receiver of notices cannot pass for one of alarms", () => {
  return (notices: Receiver<Notice>) => {
    // @ts-expect-error
    const alarms: Receiver<Alarm> = notices;
    // @ts-expect-error
    notices.drain((alarm: Alarm) => alarm.floor);
  };
});

typeTest("a sender of alarms cannot assume what is waiting", () => {
  return (alarms: Sender<Alarm>) => {
    // @ts-expect-error
    const first: Alarm | undefined = alarms.waiting()[0];
  };
});

runTest("the ends behave the same for any kind of message", () => {
  const [sender, receiver] = channel<number | boolean>();
  const numbersOnly: Sender<number> = sender;
  const anything: Receiver<unknown> = receiver;
  numbersOnly.send(7);
  sender.send(true);
  const seen: unknown[] = [];
  anything.drain((message) => seen.push(message));
  assertEqual(seen, [7, true]);
});
