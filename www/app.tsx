// The app draws the header, the notices, and the view that the link names.

import "./app.css";
import type { JSX } from "preact";
import { useEffect, useErrorBoundary, useLayoutEffect, useMemo, useRef } from "preact/hooks";
import { ToolMenu } from "./buchberger/tools/frame";
import { ShareMenu } from "./export/menu";
import { PolynomialCopier } from "./export/polynomial";
import { LinkDamage, LONGEST_QUOTATION } from "./shared/damage";
import { Definition } from "./shared/definition";
import { Action } from "./shared/fields";
import { useDroppedFiles } from "./shared/files";
import { addressOf, catchUp, change, go, type Keys, useLink } from "./shared/link";
import { LoadingNotice, prefetch } from "./shared/loading";
import { ExampleMenu, Menu } from "./shared/menu";
import { usePresenting } from "./shared/presenting";
import { useQuickEngine } from "./shared/quick";
import { NewTabLink, RefusalNotice } from "./shared/refusals";
import { startOf } from "./shared/system-keys";
import type { ViewCode } from "./shared/view";
import { homecoming, VisitNotice } from "./shared/visits";
import { ENTRIES, type Entry, useView } from "./views";
// The styles of the later views come now, because `modes.css` overrides them and so must follow them.
import "./ideal/ideal.css";
import "./orders/orders.css";
import "./experiments/experiments.css";
import "./learn/learn.css";
import "./modes.css";

export function App(): JSX.Element {
  const { view, keys, damage = [] } = useLink();
  const current = ENTRIES.find(({ name }) => name === view) ?? ENTRIES[0];
  const { code, forms } = useView(current, keys);
  const dropFailure = useDroppedFiles((system) =>
    go(["ideal", "orders"].includes(view) ? view : "steps", startOf(system)),
  );
  // The view's engine is asked for before any part of the view can ask for a smaller one as well.
  useMemo(() => prefetch(current.engine), [current]);
  const needsQuick = current.name === "criteria";
  const isReady = useQuickEngine(needsQuick) || !needsQuick;
  const mode = modeIn(keys);
  useLayoutEffect(() => {
    document.title = `${current.title} · Staircase`;
    document.documentElement.className = mode;
  }, [current, mode]);
  usePresenting();
  useFocusOnArrival(current, code !== undefined);
  const strange =
    view && view !== current.name ? [`There is no view “${view.slice(0, LONGEST_QUOTATION)}”.`] : [];
  return (
    <>
      {mode !== "embed" && (
        <Header current={current} examples={code?.examples} isPresenting={mode === "present"} />
      )}
      <LoadingNotice />
      {forms && <LinkDamage view={current.name} keys={keys} damage={[...strange, ...damage]} forms={forms} />}
      {dropFailure && (
        <p role="alert" class="banner">
          {dropFailure}
        </p>
      )}
      {mode === "" && <VisitNotice keys={keys} view={current.name} />}
      {isReady && code && <Guarded key={current.name} View={code.View} keys={keys} />}
      {mode === "embed" && (
        <footer class="small">
          <NewTabLink address={addressOf(current.name, { embed: undefined })}>Open in Staircase</NewTabLink>
        </footer>
      )}
      <PolynomialCopier />
      <Definition />
      <RefusalNotice />
    </>
  );
}

/** Returns the class of the whole document, which is empty for the ordinary page. */
function modeIn(keys: Keys): "embed" | "present" | "" {
  if (keys.embed) return "embed";
  return keys.present === undefined ? "" : "present";
}

/** Gives a new view the focus if the button that opened it has gone with the last view. */
function useFocusOnArrival(current: Entry, hasArrived: boolean): void {
  const lastView = useRef(current);
  useEffect(() => {
    if (!hasArrived) return;
    const main = document.querySelector("main");
    if (main && lastView.current !== current && document.activeElement === document.body) {
      main.tabIndex = -1;
      main.focus({ preventScroll: true, focusVisible: false });
    }
    lastView.current = current;
  }, [current, hasArrived]);
}

type HeaderProps = { current: Entry; examples: ViewCode["examples"]; isPresenting: boolean };

function Header({ current, examples, isPresenting }: HeaderProps): JSX.Element {
  const { keys } = useLink();
  const links = (onGo?: () => void): JSX.Element[] =>
    ENTRIES.map(({ name, title }) => (
      <a
        key={name}
        href={addressOf(name, name === current.name ? {} : homecoming(keys))}
        aria-current={name === current.name ? "page" : undefined}
        onClick={() => {
          catchUp();
          onGo?.();
        }}
      >
        {title}
      </a>
    ));
  return (
    <header class="top">
      <span class="brand">Staircase</span>
      <nav aria-label="Views">{links()}</nav>
      <Menu name={current.title} kind="views">
        {links}
      </Menu>
      <div class="actions">
        {isPresenting && <span class="small clicker-keys">Page Down and Page Up step</span>}
        {examples && <ExampleMenu groups={examples} onChoose={(keys) => go(current.name, keys)} />}
        {current.name === "steps" && <ToolMenu />}
        {isPresenting ? <StopPresenting /> : <ShareMenu view={current.name} />}
      </div>
    </header>
  );
}

function StopPresenting(): JSX.Element {
  const stop = (): void => change({ present: undefined });
  useLayoutEffect(() => {
    function onKey(event: KeyboardEvent): void {
      if (event.key === "Escape" && !document.querySelector(".menu-panel, .copier, dialog")) stop();
      // A clicker's start button sends F5, which would reload.
      if (event.key === "F5") {
        event.preventDefault();
        // An iPhone has no full screen.
        document.documentElement.requestFullscreen?.().catch(() => {});
      }
    }
    addEventListener("keydown", onKey, true);
    return () => removeEventListener("keydown", onKey, true);
  }, []);
  return <Action onClick={stop}>Stop presenting</Action>;
}

/** A fault in one view leaves the navigation and the link, with the user's work in it. */
function Guarded({ View, keys }: { View: ViewCode["View"]; keys: Keys }): JSX.Element {
  const [fault, reset] = useErrorBoundary((error) => console.error(error));
  useEffect(reset, [keys]);
  if (!fault) return <View keys={keys} />;
  return (
    <main>
      <p role="alert">Staircase met a fault of its own: {String(fault)}. Your work is still in the link.</p>
    </main>
  );
}
