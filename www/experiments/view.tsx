// The Experiments view repeats the experiments of Perry's thesis, and charts the results as they come.

import type { JSX } from "preact";
import { useExports } from "../export/registry";
import type { Bars, Case, Chart as ChartData, Dial, Report, Subject } from "../generated/types";
import { Chart } from "../picture/chart";
import { Card, Panel } from "../shared/card";
import { Action, Select } from "../shared/fields";
import { ANY, change, choice, go, type KeyForms, type Keys } from "../shared/link";
import { say } from "../shared/prose";
import { Tabs } from "../shared/tabs";
import { afresh } from "../shared/term-keys";
import { Text } from "../shared/typeset";
import type { Asked } from "../shared/use-answer";
import { useSlices } from "../shared/use-slices";
import { visit } from "../shared/visits";
import { plainly, reading } from "../shared/words";

const SUBJECTS: Record<Subject, string> = {
  triples: "Random triples",
  areas: "Areas",
  sets: "Whole sets",
  runs: "Real runs",
  supports: "Supports",
  detection: "Finding an order",
  timing: "Timing",
};
/** These open with the sampler that is nearest the thesis's. A link without the key keeps the other. */
const DRAWN_EVENLY: Subject[] = ["sets", "detection", "timing"];
const SEEDS = 1e9;
const DIALS = ["ordering", "sampler", "drawn", "exponent", "degree", "terms", "prime", "trials", "seed"];
const everyDial = <T,>(value: T): Record<string, T> => Object.fromEntries(DIALS.map((key) => [key, value]));

export const EXPERIMENTS_KEYS: KeyForms = { subject: SUBJECTS, ...everyDial(ANY) };

export function ExperimentsView({ keys }: { keys: Keys }): JSX.Element {
  const subject = choice(keys.subject, SUBJECTS, "triples");
  return (
    <main class="stack experiments">
      <Tabs
        label="Experiment"
        value={subject}
        choices={SUBJECTS}
        onChoose={(next) =>
          go("experiments", {
            ...everyDial(undefined),
            subject: next === "triples" ? undefined : next,
            drawn: DRAWN_EVENLY.includes(next) ? "even" : undefined,
          })
        }
      />
      <Experiment key={subject} subject={subject} keys={keys} />
    </main>
  );
}

function Experiment({ subject, keys }: { subject: Subject; keys: Keys }): JSX.Element {
  const settings = DIALS.flatMap((key): [string, string][] =>
    keys[key] === undefined ? [] : [[key, keys[key]]],
  );
  const asked = useSlices("experiment", { subject, settings }, (report) => report.is_running);
  const { answer: report, failure, isBusy, isStopped } = asked;
  const csv = {
    name: "CSV",
    file: `${subject}.csv`,
    write: async () => ({ answer: { text: report?.csv ?? "", notes: [] } }),
  };
  useExports({ groups: report?.csv ? [{ label: "The figures", offers: [csv] }] : [] });
  const mistake = failure?.message ?? plainly(report?.mistake ?? "");
  if (!report) return mistake ? <p role="alert">{mistake}</p> : <progress aria-label="Loading" />;
  const action = nextAction(asked, report);
  const hasMarks = report.charts.some(({ rows }) => rows.some(({ bar }) => bar.published !== null));
  return (
    <>
      <h1>
        <Text>{report.question}</Text>
      </h1>
      <div class="experiment">
        <p class={mistake ? "finding stale" : "finding"}>
          <Text>{report.finding ?? "There is no result yet."}</Text>
        </p>
        <div class="stack measured">
          <div
            class={mistake ? "results stale" : "results awaited"}
            aria-busy={!asked.isCurrent && isBusy}
            inert={Boolean(mistake)}
          >
            {report.charts.map((chart) => (
              <Results key={chart.name} chart={chart} report={report} />
            ))}
          </div>
          <p class="small">
            The experiment is from John Perry’s thesis, <i>Combinatorial Criteria for Gröbner Bases</i>. Click
            a bar to open one of its cases. Whiskers and brackets give the 95% confidence interval, where
            there are cases enough for one.
            {hasMarks && " A diamond ◆ marks the thesis’s figure, which agrees if chance explains the gap."}
          </p>
        </div>
        <div class="stack">
          {!mistake && <Card card={report.comparison} />}
          <p class="row running">
            <span class="hint" role={isBusy ? undefined : "status"}>
              {isStopped ? "Stopped: " : ""}
              {report.progress}
            </span>
            {/* The same button stays throughout, so that it keeps the focus when a run ends. */}
            <Action onClick={action.act}>{action.name}</Action>
          </p>
          <div class="dials">
            {report.dials.map((dial) => (
              <Setting key={dial.key} dial={{ ...dial, value: keys[dial.key] ?? dial.value }} />
            ))}
          </div>
          {mistake && <p role="alert">{mistake}</p>}
          {!mistake && <Card card={report.method} />}
        </div>
      </div>
    </>
  );
}

/** Returns what the button beside the progress does now. */
function nextAction(asked: Asked<Report>, report: Report): { name: string; act: () => void } {
  if (asked.isBusy) return { name: "Stop", act: asked.stop };
  if (asked.isStopped) return { name: "Start again", act: asked.retry };
  const seed = Number(report.dials.find(({ key }) => key === "seed")?.value) || 0;
  return { name: "Draw again", act: () => change({ seed: `${(seed + 1) % SEEDS}` }) };
}

function Setting({ dial: { key, label, value, choices } }: { dial: Dial }): JSX.Element {
  const set = (next: string): void => change({ [key]: next });
  if (choices.length > 0) {
    const named = choices.map(([option, name]): [string, string] => [option, reading(name)]);
    return <Select label={reading(label)} value={value} choices={named} onChoose={set} />;
  }
  return (
    <label class="field">
      <span class="label">{reading(label)}</span>
      <input type="number" min={0} value={value} onInput={(event) => set(event.currentTarget.value)} />
    </label>
  );
}

function Results({
  chart: { name, tone, unit, rows },
  report,
}: {
  chart: ChartData;
  report: Report;
}): JSX.Element {
  const dials = report.dials.map(({ label, value }) => `${reading(label)}: ${value}.`).join(" ");
  const bars: Bars = { kind: "measured", bars: rows.map((row) => row.bar), tone, unit };
  const hasMarks = rows.some(({ bar }) => bar.published !== null);
  const key = `A whisker is a 95% confidence interval.${hasMarks ? " A diamond is the figure in Perry’s thesis." : ""}`;
  const captions = [[key], say`${report.question} ${name}.`, [`${dials} Done: ${report.progress}.`]];
  const names = rows.map((row) => [`${row.name}: ${row.figures}`]);
  useExports({ figure: { name, diagram: { kind: "chart", bars, names, legend: [], captions } } });
  return (
    <Panel label={name}>
      <Chart
        bars={bars}
        rows={rows.map(({ name, figures, case: found }) => ({
          name,
          words: <span class="small">{figures}</span>,
          onOpen: found ? () => openCase(found) : undefined,
        }))}
      />
    </Panel>
  );
}

function openCase(found: Case): void {
  const plain = { criteria: undefined, select: undefined, tool: undefined, draw: undefined };
  switch (found.kind) {
    case "chain":
      go("criteria", afresh(found.terms, { vars: found.variables, by: found.order }));
      break;
    case "set":
      go("criteria", afresh(found.terms, { vars: found.variables, mode: "set", kept: found.kept?.join() }));
      break;
    case "step":
      visit("steps", found.system, { ...plain, step: `${found.step}` });
      break;
    case "division":
      visit("steps", found.system, { ...plain, tool: "decide", pair: `${found.pair}` });
      break;
    case "order":
      visit("orders", found.system, { show: "find", method: undefined });
  }
}
