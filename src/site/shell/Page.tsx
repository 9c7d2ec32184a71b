import { useEffect, useLayoutEffect, useRef, type ReactNode } from "react";
import { isEmbedded } from "../navigation/embed";
import { recall, remember } from "../navigation/history-entry";
import { useStore, useTitle } from "../components/hooks";
import { isDark, toggleTheme } from "./theme";
import { Icon } from "../components/Icon";
import { Notices } from "./Notices";
import { restorePosition } from "../navigation/scroll-position";
import "./shell.css";
import { SiteNav } from "./SiteNav";

interface Props {
  readonly title?: string;
  /** What the header holds between the logo and the theme switch. */
  readonly header?: ReactNode;
  /** `fixed` fills the window and scrolls inside; `flowing` scrolls as a document. */
  readonly layout?: "fixed" | "flowing";
  readonly children: ReactNode;
}

let navigations = 0;
// An entry is marked when it is first seen, and keeps its mark through Back, Forward and reloads.
const markEntry = (isFromSite: boolean): void => remember("isFromSite", recall("isFromSite") ?? isFromSite);
markEntry(false);
addEventListener("hashchange", ({ isTrusted }) => {
  navigations++;
  // The site sends this event itself when it has replaced an entry, and not added one.
  markEntry(isTrusted);
});

/** Whether another page of the site has been shown since it was loaded. */
export const hasNavigated = (): boolean => navigations > 0;

export function Page({ title, header = <SiteNav />, layout = "flowing", children }: Props): ReactNode {
  const dark = useStore(isDark);
  const main = useRef<HTMLElement>(null);
  useTitle(title);
  useLayoutEffect(restorePosition, []);
  // The link that was followed is gone, so keyboards and screen readers carry on from the new content.
  useEffect(() => {
    if (hasNavigated()) main.current?.focus({ preventScroll: true });
  }, []);

  return (
    <div className="page" data-layout={layout}>
      <header className="page-header" hidden={isEmbedded}>
        <a className="logo" href="#/" aria-label="Covary, all puzzles">
          <img src="icon.svg" alt="" width="24" height="24" />
          <span>Covary</span>
        </a>
        <div className="page-header-middle">{header}</div>
        <button
          className="icon-button"
          onClick={toggleTheme}
          aria-label={`Switch to the ${dark ? "light" : "dark"} theme`}
          title={`${dark ? "Light" : "Dark"} theme`}
        >
          <Icon name={dark ? "sun" : "moon"} />
        </button>
      </header>
      <main ref={main} tabIndex={-1}>
        <Notices />
        {children}
      </main>
    </div>
  );
}
