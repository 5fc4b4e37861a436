// This tool runs the system under each criterion and each selection, and charts the work that they save.

import type { JSX } from "preact";
import { useExports } from "../../export/registry";
import type { Bar, Bars, Tone } from "../../generated/types";
import { Chart } from "../../picture/chart";
import { Legend } from "../../picture/legend";
import { Panel } from "../../shared/card";
import { go } from "../../shared/link";
import { grouped } from "../../shared/numbers";
import { useSlices } from "../../shared/use-slices";
import { Working } from "../../shared/working";
import { FIRST_SKIP, OUTCOME_KEY, OUTCOMES } from "../outcomes";
import { CRITERIA, type ModeProps, SELECTIONS } from "../system";
import { ToolPage } from "./frame";

export function Compare(props: ModeProps): JSX.Element {
  const { start } = props;
  const asked = useSlices("compare", { start }, (bars) => bars.some((bar) => bar.is_running));
  const bars = asked.answer ?? [];
  const unfinished = asked.isStopped ? "Stopped." : "Still running.";
  return (
    <ToolPage
      {...props}
      title="How much does each setting save?"
      hint="Each bar counts the pairs of one run. Click it to open that run."
    >
      <Legend entries={OUTCOME_KEY} />
      <Working asked={asked} />
      <div class="charts awaited" aria-busy={!asked.isCurrent}>
        <Panel label={`By criteria, with the selection “${SELECTIONS[start.selection]}”`}>
          <Runs
            bars={bars.filter((bar) => bar.selection === start.selection)}
            title="The chart by criteria"
            name={(bar) => CRITERIA[bar.criteria]}
            unfinished={unfinished}
          />
        </Panel>
        <Panel label={`By selection, with the criteria “${CRITERIA[start.criteria]}”`}>
          <Runs
            bars={bars.filter((bar) => bar.criteria === start.criteria)}
            title="The chart by selection"
            name={(bar) => SELECTIONS[bar.selection]}
            unfinished={unfinished}
          />
        </Panel>
      </div>
    </ToolPage>
  );
}

type RunsProps = { title: string; bars: Bar[]; name: (bar: Bar) => string; unfinished: string };

function Runs({ title, bars, name, unfinished }: RunsProps): JSX.Element {
  const stacked: Bars = { kind: "stacked", bars: bars.map((bar) => bar.counts) };
  const remark = (bar: Bar): string => (bar.is_running ? unfinished : bar.cut_short) ?? "";
  const names = bars.map((bar) => [`${name(bar)}. ${summary(bar)} ${remark(bar)}`]);
  useExports({
    figure: {
      name: title,
      diagram: { kind: "chart", bars: stacked, names, legend: OUTCOME_KEY, captions: [] },
    },
  });
  const rows = bars.map((bar) => ({
    name: name(bar),
    words: (
      <>
        <span class="small">{summary(bar)}</span> <span class="cut-short">{remark(bar)}</span>
      </>
    ),
    onOpen: () =>
      go("steps", {
        criteria: bar.criteria,
        select: bar.selection,
        tool: undefined,
        step: undefined,
        line: undefined,
      }),
  }));
  return <Chart bars={stacked} rows={rows} />;
}

function summary({ counts }: Bar): string {
  const { new: added = 0, zero = 0 } = Object.fromEntries(counts) as Partial<Record<Tone, number>>;
  const skips = counts.slice(FIRST_SKIP).flatMap(([tone, n]) => (n ? `${grouped(n)} ${OUTCOMES[tone]}` : []));
  return `${grouped(added + zero)} reduced, ${grouped(zero)} to zero; skipped: ${skips.join(", ") || "none"}.`;
}
