// The Share menu offers the link, an embed, and every file that the screen can be saved as.

import "./export.css";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Diagram, FigureFormat } from "../generated/types";
import { askOnce } from "../shared/engine";
import { Action, Select } from "../shared/fields";
import { addressOf, change } from "../shared/link";
import { Menu } from "../shared/menu";
import { explainDownloadInFrame } from "../shared/refusals";
import { words } from "../shared/words";
import { CopyButton, PrivateAddressWarning } from "./copy";
import { type Offer, Offers } from "./offers";
import { hasPolynomials, startPicking } from "./polynomial";
import { currentExports } from "./registry";

export function ShareMenu({ view }: { view: string }): JSX.Element {
  return (
    <Menu name="Share" kind="exports">
      {(close) => <Choices view={view} close={close} />}
    </Menu>
  );
}

function figureFiles(name: string, diagram: Diagram): Offer[] {
  const stem = name
    .toLowerCase()
    .replace(/^the /, "")
    .replace(/[^a-z\d]+/g, "-");
  const offer = (name: string, ending: string, format: FigureFormat): Offer => ({
    name,
    file: `${stem}.${ending}`,
    write: () => askOnce("figure", { diagram, format, words: words() }),
  });
  // The browser makes the PNG from the SVG.
  return [offer("SVG", "svg", "svg"), offer("PNG", "png", "svg"), offer("TikZ", "tex", "tikz")];
}

function Choices({ view, close }: { view: string; close: () => void }): JSX.Element {
  const exports = currentExports();
  const figures = exports.flatMap(({ figure }) => figure ?? []);
  const [chosen, setChosen] = useState("");
  const [isEmbedding, setEmbedding] = useState(false);
  const figure = figures.find(({ name }) => name === chosen) ?? figures[0];
  const onePolynomial: Offer = { name: "Copy a polynomial…", act: () => setTimeout(startPicking) };
  return (
    <>
      <div class="row">
        <CopyButton kind="primary" text={() => new URL(addressOf(view), location.href).href}>
          Copy link
        </CopyButton>
        <Action onClick={() => change({ present: view === "criteria" ? "0" : "1" })}>Present</Action>
        <Action onClick={() => setEmbedding(!isEmbedding)}>Embed</Action>
      </div>
      <PrivateAddressWarning />
      {isEmbedding && <Embedding view={view} />}
      {figure && figures.length > 1 && (
        <Select
          label="Figure"
          value={figure.name}
          choices={Object.fromEntries(figures.map(({ name }) => [name, name]))}
          onChoose={setChosen}
        />
      )}
      {figure && (
        <Offers
          label={figures.length > 1 ? undefined : "The figure"}
          offers={figureFiles(figure.name, figure.diagram)}
        />
      )}
      {exports.flatMap(({ groups = [] }) =>
        groups.map((group) => <Offers key={group.label} {...group} onAct={close} />),
      )}
      {hasPolynomials() && <Offers label="This screen" offers={[onePolynomial]} onAct={close} />}
      {!("singleFile" in document.documentElement.dataset) && (
        <p class="small">
          <a href="./staircase.html" download="staircase.html" onClick={() => explainDownloadInFrame()}>
            Download Staircase
          </a>{" "}
          as one file that works offline.
        </p>
      )}
    </>
  );
}

function Embedding({ view }: { view: string }): JSX.Element {
  const address = new URL(addressOf(view, { embed: "1", present: undefined }), location.href);
  const source = address.href.replaceAll("&", "&amp;").replaceAll('"', "&quot;");
  const snippet = `<iframe src="${source}" title="${document.title}" style="width: 100%; height: 44rem; border: 1px solid #8886" allow="clipboard-write; fullscreen" loading="lazy"></iframe>`;
  return (
    <div class="offers">
      <textarea
        aria-label="Embed snippet"
        readOnly
        rows={4}
        value={snippet}
        onFocus={(event) => event.currentTarget.select()}
      />
      <div class="row">
        <CopyButton text={() => snippet}>Copy the snippet</CopyButton>
      </div>
    </div>
  );
}
