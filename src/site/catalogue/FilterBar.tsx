import { useMemo, type ReactNode } from "react";
import { DIFFICULTIES, puzzlesOf } from "../../pack/pack";
import type { OfferedPack } from "../packs/offered-packs";
import "../styles/forms.css";
import type { Filter } from "./filter";

interface Props {
  readonly packs: readonly OfferedPack[];
  readonly filter: Filter;
  readonly onChange: (filter: Filter) => void;
}

export function FilterBar({ packs, filter, onChange }: Props): ReactNode {
  const concepts = useMemo(
    () => [...new Set(packs.flatMap(puzzlesOf).flatMap((puzzle) => puzzle.concepts))].sort(),
    [packs],
  );
  const select = (field: "concept" | "difficulty", label: string, options: readonly string[]): ReactNode => (
    <select
      className="input"
      aria-label={label}
      value={filter[field]}
      onChange={({ target }) => onChange({ ...filter, [field]: target.value })}
    >
      <option value="">Any {label.toLowerCase()}</option>
      {options.map((option) => (
        <option key={option}>{option}</option>
      ))}
    </select>
  );
  return (
    <div className="filters" role="search">
      <input
        className="input"
        type="search"
        aria-label="Search puzzles"
        placeholder="Search by question, concept or error"
        value={filter.search}
        onChange={({ target }) => {
          onChange({ ...filter, search: target.value });
          // Its scroll margin makes room for the first results.
          target.scrollIntoView({ block: "nearest" });
        }}
      />
      {select("concept", "Concept", concepts)}
      {select("difficulty", "Difficulty", DIFFICULTIES)}
    </div>
  );
}
