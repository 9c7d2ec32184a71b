// Joined on directly, `ComponentProps<E>` gets in the way of inferring `E`
// from `as`, so the wrong props are checked. Its `size` can also clash with
// yours. Taking your own names out of it with `Omit` mends both.
import { createElement } from "react";
import type { ComponentProps, ElementType, ReactNode } from "react";

type OwnProps = { size: "small" | "large" };

type ControlProps<E extends ElementType> = OwnProps & { as?: E } &
  ComponentProps<E>;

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
