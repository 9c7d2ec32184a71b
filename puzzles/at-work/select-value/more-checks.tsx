import { assertEqual, propertyTest, runTest, some, typeTest } from "covary/checks";
import { useState, type ReactNode } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { pick } from "./library";
import { PageSize, Select } from "./puzzle";

const themes = [
  { value: "light", label: "Light" },
  { value: "dark", label: "Dark" },
] as const;
type Theme = "light" | "dark";

typeTest("onChange gets the type of the options' values, with no annotation", () => {
  function menu(theme: Theme, save: (theme: Theme) => void) {
    <Select options={themes} value={theme} onChange={(next) => save(next)} />;
    // @ts-expect-error
    <Select options={themes} value={theme} onChange={(next) => next * 2} />;
  }
});

typeTest("a state's setter can be the handler, for strings, numbers and enums", () => {
  enum Rank {
    Low,
    High,
  }
  function Settings({ ranks }: { ranks: { value: Rank; label: string }[] }) {
    const [theme, setTheme] = useState<Theme>("light");
    const [rank, setRank] = useState(Rank.Low);
    const [city, setCity] = useState("Leeds");
    const cities = [{ value: "Leeds", label: "Leeds" }];
    <Select options={themes} value={theme} onChange={setTheme} />;
    <Select options={ranks} value={rank} onChange={setRank} />;
    <Select options={cities} value={city} onChange={setCity} />;
  }
});

typeTest("a handler that cannot take every option is refused", () => {
  function menu(names: { value: string; label: string }[], theme: Theme) {
    // @ts-expect-error
    <Select options={names} value={theme} onChange={(next: Theme) => {}} />;
    // @ts-expect-error
    <Select options={themes} value={theme} onChange={(next: number) => {}} />;
  }
});

typeTest("value has the same type as the options' values", () => {
  // @ts-expect-error
  <Select options={themes} value="sepia" onChange={(next: Theme) => {}} />;
  // @ts-expect-error
  <Select options={themes} value={3} onChange={(next: Theme) => {}} />;
});

typeTest("values are strings or numbers, and nothing else", () => {
  const today = new Date();
  // @ts-expect-error
  <Select options={[{ value: today, label: "Today" }]} value={today} onChange={() => {}} />;
  // @ts-expect-error
  <Select options={[{ value: 7n, label: "Seven" }]} value={7n} onChange={() => {}} />;
  // @ts-expect-error
  <Select options={[{ value: true, label: "Yes" }]} value={true} onChange={() => {}} />;
  // @ts-expect-error
  <Select options={[{ value: undefined, label: "None" }]} value={undefined} onChange={() => {}} />;
});

typeTest("every prop is still required, and so is an option's label", () => {
  function menu(theme: Theme) {
    // @ts-expect-error
    <Select value={theme} onChange={() => {}} />;
    // @ts-expect-error
    <Select options={themes} onChange={() => {}} />;
    // @ts-expect-error
    <Select options={themes} value={theme} />;
  }
  // @ts-expect-error
  <Select options={[{ value: "dark" }]} value="dark" onChange={() => {}} />;
});

/** What `onChange` gets when the last of these values is picked. */
function pickLast(values: (string | number)[]): unknown[] {
  const options = values.map((value, n) => ({ value, label: `Option ${n}` }));
  const heard: unknown[] = [];
  const menu = <Select options={options} value={values[0]} onChange={(next) => void heard.push(next)} />;
  pick(menu, `Option ${values.length - 1}`);
  return heard;
}

runTest("onChange gets the option's own value, even if that is 0 or empty", () => {
  assertEqual(pickLast([25, 0]), [0]);
  assertEqual(pickLast(["red", ""]), [""]);
});

runTest("a string comes back as a string, even if it looks like a number", () => {
  assertEqual(pickLast(["033", "044"]), ["044"]);
  assertEqual(pickLast(["1", "2"]), ["2"]);
});

propertyTest(
  "onChange gets the value of whichever option is picked",
  { numbers: some.list(some.integer(-99, 99), { min: 1, max: 12 }) },
  ({ numbers }) => {
    const values = [1000, ...new Set(numbers.map((n) => n / 2))];
    assertEqual(pickLast(values), values.slice(-1));
  },
);

/** The labels, with a star before the one that is selected. */
function labelsOf(menu: ReactNode): string[] {
  const found = renderToStaticMarkup(menu).matchAll(/<option(.*?)>(.*?)</g);
  return [...found].map(([, attributes, label]) => (/ selected/.test(attributes) ? "*" : "") + label);
}

runTest("the menu still shows every label, with the current value selected", () => {
  const menu = (theme: Theme) => <Select options={themes} value={theme} onChange={() => {}} />;
  assertEqual(labelsOf(menu("dark")), ["Light", "*Dark"]);
  assertEqual(labelsOf(<PageSize />), ["*Ten a page", "Fifty a page"]);
});
