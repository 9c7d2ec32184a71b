import type { ReactNode } from "react";
import { toolHref, type Tool } from "../navigation/route";
import { isScorm } from "../storage/scope";

const LINKS: readonly (readonly [Tool, string])[] = [
  ["play", "Playground"],
  ["open", "Open a pack"],
  ["author", "Write"],
  ["report", "Grade"],
];

export function SiteNav(): ReactNode {
  if (isScorm) return null;
  return (
    <nav className="site-nav" aria-label="Your own code and packs">
      {LINKS.map(([tool, label]) => (
        <a
          key={tool}
          className="quiet-button"
          href={toolHref(tool)}
          aria-current={location.hash === toolHref(tool) ? "page" : undefined}
        >
          {label}
        </a>
      ))}
    </nav>
  );
}
