// Now a button takes `href`, and the next element will need another patch.
// The props should follow the `as` of each use, which calls for a type
// parameter.
import { createElement } from "react";
import type { ComponentProps, ElementType, ReactNode } from "react";

type OwnProps = { size: "small" | "large" };

type ControlProps = OwnProps & { as?: ElementType } &
  ComponentProps<"button"> & { href?: string };

export function Control({ as, size, ...rest }: ControlProps): ReactNode {
  return createElement(as ?? "button", { "data-size": size, ...rest });
}

export function Actions() {
  return (
    <nav>
      <Control size="large" type="submit">Save</Control>
      <Control size="small" as="a" href="/help">Help</Control>
    </nav>
  );
}
