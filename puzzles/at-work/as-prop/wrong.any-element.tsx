// `ComponentProps<ElementType>` is the props of anything whatever, so nothing
// is checked. Ask for the props of `E`, the element that this use has chosen.
import { createElement } from "react";
import type { ComponentProps, ElementType, ReactNode } from "react";

type OwnProps = { size: "small" | "large" };

type ControlProps<E extends ElementType> = OwnProps & { as?: E } &
  Omit<ComponentProps<ElementType>, keyof OwnProps | "as">;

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
