// An intersection does not override. An `input` has a `size` of its own,
// which is a number, and no value is both that and `"small"`. Take your own
// props out of the element's first.
import { createElement } from "react";
import type { ComponentPropsWithoutRef, ElementType, ReactNode } from "react";

type OwnProps = { size: "small" | "large" };

type ControlProps<E extends ElementType> = OwnProps & { as?: E } &
  ComponentPropsWithoutRef<E>;

export function Control<E extends ElementType = "button">({
  as,
  size,
  ...rest
}: ControlProps<E>): ReactNode {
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
