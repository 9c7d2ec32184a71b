import type { ReactNode } from "react";
import { parseRoute, toolHref, type Tool } from "../navigation/route";
import { isScorm } from "../storage/scope";

type Links = readonly (readonly [Tool, string])[];

const FOR_LEARNERS: Links = [
  ["play", "Playground"],
  ["open", "Open a pack"],
];
/** These are shown only to someone who is on one of their pages. The foot of the home page leads there. */
const FOR_INSTRUCTORS: Links = [
  ["author", "Write"],
  ["report", "Grade"],
];

export function SiteNav(): ReactNode {
  if (isScorm) return null;
  const route = parseRoute(location.hash);
  const current = route.page === "tool" ? route.tool : undefined;
  const isInstructor = FOR_INSTRUCTORS.some(([tool]) => tool === current);
  return (
    <nav className="site-nav" aria-label="Your own code and packs">
      {[...FOR_LEARNERS, ...(isInstructor ? FOR_INSTRUCTORS : [])].map(([tool, label]) => (
        <a
          key={tool}
          className="quiet-button"
          href={toolHref(tool)}
          aria-current={tool === current ? "page" : undefined}
        >
          {label}
        </a>
      ))}
    </nav>
  );
}
