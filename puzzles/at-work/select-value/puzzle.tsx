import { useState } from "react";

interface SelectProps {
  options: readonly { value: string | number; label: string }[];
  value: string | number;
  onChange: (value: string | number) => void;
}

export function Select({ options, value, onChange }: SelectProps) {
  return (
    <select value={value} onChange={(event) => onChange(event.target.value)}>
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
