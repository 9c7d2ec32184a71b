import { createElement } from "react";
import type { ComponentProps, ElementType, ReactNode } from "react";

type OwnProps = { size: "small" | "large" };

type PropsFor<E extends ElementType> = OwnProps &
  Omit<ComponentProps<E>, keyof OwnProps | "as">;

export function Control(props: PropsFor<"button">): ReactNode;
export function Control<E extends ElementType>(
  props: { as: E } & PropsFor<E>,
): ReactNode;
export function Control(props: OwnProps & { as?: ElementType }): ReactNode {
  const { as, size, ...rest } = props;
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
