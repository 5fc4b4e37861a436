import "./chart.css";
import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Bars } from "../generated/types";
import { Action } from "../shared/fields";
import { useAnswer } from "../shared/use-answer";

export type ChartRow = { name: string; words: ComponentChildren; onOpen?: () => void };

/** A button for each bar, with the engine's drawing laid over them. */
export function Chart({ bars, rows }: { bars: Bars; rows: ChartRow[] }): JSX.Element {
  const root = useRef<HTMLDivElement>(null);
  const [[width, rowHeight], setSize] = useState([0, 0]);
  useLayoutEffect(() => {
    const chart = root.current as HTMLElement;
    const row = chart.firstElementChild;
    const observer = new ResizeObserver(() => setSize([chart.clientWidth, row?.clientHeight ?? 0]));
    observer.observe(chart);
    if (row) observer.observe(row);
    return () => observer.disconnect();
  }, [rows[0]?.name]);
  const { answer: svg = "" } = useAnswer("chart", width ? { bars, width, row_height: rowHeight } : null, 0);
  return (
    <div class="chart" ref={root}>
      {rows.map(({ name, words, onOpen }) => (
        <Action key={name} isOff={!onOpen} onClick={() => onOpen?.()}>
          <span>
            <strong>{name}</strong> {words}
          </span>
        </Action>
      ))}
      {/* The engine draws this from numbers and a unit alone. */}
      <div class="drawing" aria-hidden="true" dangerouslySetInnerHTML={{ __html: svg }} />
    </div>
  );
}
