import type { Point } from "./geometry";
import "./sketch.css";
import type { JSX } from "preact";
import { useExports } from "../export/registry";
import type { Item, Sketch as SketchData } from "../generated/types";
import { Text } from "../shared/typeset";
import { Captions, Legend, PenLegend } from "./legend";

type Props = {
  sketch: SketchData;
  name: string;
  /** Hears where the pointer is dragged to, from 0 to 100 rightwards and upwards. */
  onDrag?: (at: Point) => void;
};

function placed([x, y]: Point): Record<string, string> {
  return { left: `${x}%`, bottom: `${y}%` };
}

function shape(item: Item): JSX.Element | null {
  if (item.kind === "area") return <polygon points={`${item.corners}`} data-tone={item.tone} />;
  if (item.kind !== "line") return null;
  return <polyline points={`${item.points}`} class={`pen ${item.pen}-pen`} />;
}

function overlay(item: Item): JSX.Element | null {
  if (item.kind === "dot") return <span class="dot" data-tone={item.tone} style={placed(item.at)} />;
  if (item.kind === "handle") return <span class="grip" style={placed(item.at)} />;
  if (item.kind === "rank")
    return (
      <span class="rank" style={placed(item.at)}>
        {item.rank}
      </span>
    );
  if (item.kind !== "label") return null;
  return (
    <span class={item.is_minor ? "minor" : undefined} style={placed(item.at)}>
      <Text>{item.text}</Text>
    </span>
  );
}

export function Sketch({ sketch, name, onDrag }: Props): JSX.Element {
  useExports({ figure: { name, diagram: { kind: "sketch", sketch } } });
  function follow(event: PointerEvent): void {
    const field = event.currentTarget as HTMLElement;
    if (onDrag && event.type === "pointerdown" && event.button === 0)
      field.setPointerCapture(event.pointerId);
    if (!field.hasPointerCapture(event.pointerId)) return;
    const { left, bottom, width } = field.getBoundingClientRect();
    onDrag?.([(100 * (event.clientX - left)) / width, (100 * (bottom - event.clientY)) / width]);
  }
  return (
    <figure class="sketch" aria-label={name}>
      <div class={onDrag ? "plane draggable" : "plane"} onPointerDown={follow} onPointerMove={follow}>
        <svg viewBox="0 0 100 100" aria-hidden="true">
          {sketch.items.map(shape)}
        </svg>
        <div aria-hidden="true">{sketch.items.map(overlay)}</div>
      </div>
      <PenLegend pens={sketch.pens.map(([pen, words]) => [pen, "plain", words])} />
      <Legend entries={sketch.tones} />
      <Captions captions={sketch.captions} />
    </figure>
  );
}
