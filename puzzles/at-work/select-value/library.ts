import { createElement, isValidElement, type ReactNode } from "react";
import { renderToStaticMarkup } from "react-dom/server";

/** Stands in for a browser, where someone picks the option with this label. */
export function pick(menu: ReactNode, label: string): void {
  let select: Props | undefined;
  const Probe = () => {
    select = findSelect(menu);
    return menu;
  };
  const html = renderToStaticMarkup(createElement(Probe));
  const options = [...html.matchAll(/<option(.*?)>(.*?)</g)].map(
    ([, attributes, text]) => ({
      text,
      value: / value="(.*?)"/.exec(attributes)?.[1] ?? text,
    }),
  );
  const selectedIndex = options.findIndex(({ text }) => text === label);
  if (selectedIndex < 0) throw new Error(`No option says "${label}".`);
  const chosen = options[selectedIndex];
  const target = {
    value: chosen.value,
    selectedIndex,
    selectedOptions: [chosen],
    options,
  };
  select?.onChange?.({ target, currentTarget: target });
}

interface Props {
  children?: ReactNode;
  onChange?: (event: object) => void;
}

function findSelect(node: ReactNode): Props | undefined {
  if (Array.isArray(node)) return node.map(findSelect).find(Boolean);
  if (!isValidElement<Props>(node)) return undefined;
  const { type, props } = node;
  if (type === "select") return props;
  if (typeof type !== "function") return findSelect(props.children);
  return findSelect((type as (props: Props) => ReactNode)(props));
}
