// With no `as`, there is nothing to infer `E` from, so it falls back on its
// constraint, and `ElementType` takes any props at all. Give `E` a default
// that matches the one in the body.
import { createElement } from "react";
import type { ComponentProps, ElementType, ReactNode } from "react";

type OwnProps = { size: "small" | "large" };

type ControlProps<E extends ElementType> = OwnProps & { as?: E } &
  Omit<ComponentProps<E>, keyof OwnProps | "as">;

export function Control<E extends ElementType>({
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
