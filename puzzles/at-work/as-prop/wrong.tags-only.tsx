// `keyof JSX.IntrinsicElements` has the names of tags only, so a component
// such as the router's link is refused. `ElementType` covers both.
import { createElement } from "react";
import type { ComponentProps, JSX, ReactNode } from "react";

type OwnProps = { size: "small" | "large" };

type ControlProps<E extends keyof JSX.IntrinsicElements> = OwnProps &
  { as?: E } & Omit<ComponentProps<E>, keyof OwnProps | "as">;

export function Control<E extends keyof JSX.IntrinsicElements = "button">({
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
