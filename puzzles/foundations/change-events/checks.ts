import { assertEqual, runTest, typeTest } from "covary/checks";
import type { Equal, Expect } from "covary/checks";
import { Monitor } from "./library";
import { watchTank, type Handlers, type Tank } from "./puzzle";

const tank: Tank = { temperature: 24, pH: 7.2, pump: "running" };

runTest("the keeper hears about the heat and the pump", () => {
  const warnings: string[] = [];
  const monitor = watchTank(tank, (text) => warnings.push(text));
  monitor.set("temperature", 25);
  monitor.set("temperature", 28);
  monitor.set("pH", 7);
  monitor.set("pump", "stopped");
  assertEqual(warnings, ["Warming fast: 28.0°C", "The pump has stopped"]);
});

typeTest("a tank has exactly three handlers", () => {
  type Names = "onTemperatureChange" | "onPHChange" | "onPumpChange";
  type _ = Expect<Equal<keyof Handlers<Tank>, Names>>;
});

typeTest("a handler that would never be called is refused", () => {
  const monitor = new Monitor(tank);
  // @ts-expect-error
  monitor.listen({ pump() {} });
  // @ts-expect-error
  monitor.listen({ onSaltChange() {} });
});

typeTest("a handler must take its own field's type", () => {
  const monitor = new Monitor(tank);
  // @ts-expect-error
  monitor.listen({ onPumpChange: (now: number) => {} });
  // @ts-expect-error
  monitor.listen({ onPumpChange: (now: "stopped") => {} });
});

typeTest("a field may hold anything, and its handler is told what", () => {
  return <Value>(gauge: Monitor<{ reading: Value }>, log: Value[]) =>
    gauge.listen({ onReadingChange: (now, before) => log.push(before, now) });
});

runTest("a greenhouse gets handlers of its own, capitals and all", () => {
  const greenhouse = new Monitor({
    ventOpen: false,
    CO2: 400,
    crop: "tomatoes",
  });
  const heard: unknown[] = [];
  greenhouse.listen({
    onVentOpenChange(now) {
      type _ = Expect<Equal<typeof now, boolean>>;
      heard.push(now);
    },
    onCO2Change(now, before) {
      type _ = Expect<Equal<typeof before, number>>;
      heard.push(now - before);
    },
  });
  greenhouse.set("ventOpen", true);
  greenhouse.set("CO2", 450);
  assertEqual(heard, [true, 50]);
});
