// A chart has a button for each bar, with the engine's drawing laid over the buttons.

import "./chart.css";
import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Bars } from "../generated/types";
import { Action } from "../shared/fields";
import { useAnswer } from "../shared/use-answer";
import { Board } from "./board";

export type ChartRow = { name: string; words: ComponentChildren; onOpen?: () => void };

export function Chart({ bars, rows }: { bars: Bars; rows: ChartRow[] }): JSX.Element {
  const root = useRef<HTMLDivElement>(null);
  const [size, setSize] = useState({ width: 0, row_height: 0 });
  useLayoutEffect(() => {
    const chart = root.current as HTMLElement;
    const row = chart.firstElementChild;
    const observer = new ResizeObserver(() =>
      setSize({ width: chart.clientWidth, row_height: row?.clientHeight ?? 0 }),
    );
    observer.observe(chart);
    if (row) observer.observe(row);
    return () => observer.disconnect();
  }, [rows[0]?.name]);
  const { answer: board } = useAnswer("chart", size.width ? { bars, ...size } : null, 0);
  return (
    <div class="chart" ref={root}>
      {rows.map(({ name, words, onOpen }) => (
        <Action key={name} isOff={!onOpen} onClick={() => onOpen?.()}>
          <span>
            <strong>{name}</strong> {words}
          </span>
        </Action>
      ))}
      <div class="drawing" aria-hidden="true">
        {board && <Board board={board} />}
      </div>
    </div>
  );
}
