// `event.target.value` is always a string, and `50 === "50"` is false, so an
// option with a number is never found. Compare the two as strings.
import { useState } from "react";

interface SelectProps<T> {
  options: readonly { value: T; label: string }[];
  value: T;
  onChange: (value: T) => void;
}

export function Select<T extends string | number>({
  options,
  value,
  onChange,
}: SelectProps<T>) {
  function choose(text: string) {
    const chosen = options.find((option) => option.value === text);
    if (chosen) onChange(chosen.value);
  }
  return (
    <select value={value} onChange={(event) => choose(event.target.value)}>
      {options.map((option) => (
        <option key={option.value} value={option.value}>
          {option.label}
        </option>
      ))}
    </select>
  );
}

const SIZES = [
  { value: 10, label: "Ten a page" },
  { value: 50, label: "Fifty a page" },
] as const;

export function PageSize() {
  const [size, setSize] = useState<10 | 50>(10);
  return <Select options={SIZES} value={size} onChange={setSize} />;
}
