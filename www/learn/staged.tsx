// The lessons' figures that play on the stage. A state is a name, a step or some terms, and after a dot its line.

import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { Result } from "../buchberger/result";
import { useAbout, useRun } from "../buchberger/use-run";
import { END, type Place, useStepping } from "../buchberger/use-stepping";
import { Action } from "../shared/fields";
import { change, wholeNumber } from "../shared/link";
import { Tabs } from "../shared/tabs";
import { GoToStep } from "../shared/typeset";
import { useAnswer } from "../shared/use-answer";
import { Cast } from "../stage/cast";
import { Controls, linePlayer } from "../stage/controls";
import { useFrame } from "../stage/frame";
import { middleMover } from "../stage/middle";
import { Stage } from "../stage/stage";
import { useForecast } from "./forecast";
import type { FigureProps } from "./lessons";

const setState = (name: string, line?: number): void => change({ figure: line ? `${name}.${line}` : name });

export function Dividing({
  figure: { system, dividend },
  state = "given.1",
  onShow,
}: FigureProps<"division">): JSX.Element {
  const run = useRun({ system, criteria: "none", selection: "normal", remainders: "monic" }, true);
  const frame = useFrame(false);
  const [order = "given", line] = state.split(".");
  const isSwapped = order === "swapped";
  const division = { step: 0, dividend, first: isSwapped ? [1] : [], picks: null, is_long: false };
  const request = frame.viewing && {
    subject: { division },
    line: wholeNumber(line) ?? null,
    viewing: frame.viewing,
  };
  const { kept: played, isFresh } = useAbout(run, "play", request ?? null, run.progress?.is_done);
  useEffect(() => onShow({ tone: played?.beat.tone }));
  const player = linePlayer(played?.beat, isFresh, (line) => setState(order, line));
  const { onSquare, row } = useForecast(played?.beat, player);
  return (
    <div class="theatre">
      {run.failure && <p role="alert">{run.failure.message}</p>}
      <div class="row heading-row">
        {played && <Cast list={played.beat} />}
        <Action onClick={() => setState(isSwapped ? "given" : "swapped", 1)}>Swap the divisors</Action>
      </div>
      <Stage
        frame={frame}
        beat={played?.beat}
        name={isSwapped ? "Trying f₂ first" : "Trying f₁ first"}
        onSquare={onSquare}
      />
      {row}
      <Controls player={player} />
    </div>
  );
}

export function Stepping({ figure: { system }, state = "", onShow }: FigureProps<"run">): JSX.Element {
  const run = useRun({ system, criteria: "none", selection: "normal", remainders: "monic" }, true);
  const frame = useFrame(false);
  const [step, line] = state.split(".");
  const place = { step: step === "end" ? END : (wholeNumber(step) ?? 0), line: wholeNumber(line) };
  const goTo = ({ step, line }: Place): void => setState(step === END ? "end" : `${step}`, line);
  const { played, name, player } = useStepping(run, { place, viewing: frame.viewing, goTo });
  useEffect(() =>
    onShow({ tone: played?.beat.tone, isFinished: Boolean(played?.facts.is_ending || played?.facts.basis) }),
  );
  const { onSquare, row } = useForecast(played?.beat, player);
  return (
    <GoToStep.Provider value={(step) => goTo({ step })}>
      <div class="theatre">
        {run.failure && <p role="alert">{run.failure.message}</p>}
        <div class="row heading-row">{played && <Cast list={played.beat} />}</div>
        <Stage
          frame={frame}
          beat={played?.beat}
          name={name}
          result={<Result played={played} isAnswer />}
          onSquare={onSquare}
        />
        {row}
        <Controls player={player} />
      </div>
    </GoToStep.Provider>
  );
}

/** A run, and beside it the proof that settling every pair is enough. */
export function Settling({ figure, ...rest }: FigureProps<"theorem">): JSX.Element {
  const isWhy = rest.state?.startsWith("why");
  return (
    <>
      <Tabs
        label="PlayedSubject"
        value={isWhy ? "why" : "0"}
        choices={{ 0: "Reduce the pairs", why: "Why that is enough" }}
        onChoose={(name) => setState(name, 1)}
      />
      {isWhy ? (
        <Theorem figure={figure} {...rest} />
      ) : (
        <Stepping figure={{ kind: "run", system: figure.system }} {...rest} />
      )}
    </>
  );
}

function Theorem({ figure: { basis, multipliers }, state, onShow }: FigureProps<"theorem">): JSX.Element {
  const frame = useFrame(false);
  const line = wholeNumber(state?.split(".")[1]) ?? 1;
  const request = frame.viewing && {
    subject: { theorem: { basis, multipliers } },
    line,
    viewing: frame.viewing,
  };
  const { answer, failure, isBusy } = useAnswer("play", request ?? null, 0);
  const beat = answer?.beat;
  useEffect(() => onShow({ state, isFinished: beat && beat.line === beat.lines }));
  const player = linePlayer(beat, !isBusy, (line) => setState("why", line ?? beat?.lines));
  const { onSquare, row } = useForecast(beat, player);
  return (
    <div class="theatre">
      {failure && <p role="alert">{failure.message}</p>}
      <div class="row heading-row">{beat && <Cast list={beat} />}</div>
      <Stage frame={frame} beat={beat} name="Why" onSquare={onSquare} />
      {row}
      <Controls player={player} />
    </div>
  );
}

export function Proving({ figure: { chains }, state = "", onShow }: FigureProps<"proof">): JSX.Element {
  const names = Object.fromEntries(chains.map(([name, terms]) => [`${terms}`, name]));
  const [written, line] = state.split(".");
  const chosen = written || (Object.keys(names)[0] ?? "");
  const terms = chosen.split(",");
  const frame = useFrame(false);
  const chain = { terms: { terms, variables: "x,y", order: "grevlex" }, size: null };
  const request = frame.viewing && {
    subject: { chain },
    line: wholeNumber(line) ?? 1,
    viewing: frame.viewing,
  };
  const { answer, failure, isBusy } = useAnswer("play", request ?? null, 0);
  const beat = answer?.beat;
  useEffect(() => onShow({ tone: beat?.tone, isFinished: beat && beat.line === beat.lines }));
  const player = linePlayer(beat, !isBusy, (line) => setState(chosen, line ?? beat?.lines));
  const { onSquare, row } = useForecast(beat, player);
  const mover = onSquare
    ? { onSquare }
    : middleMover(beat, (term) => setState(`${terms.with(1, term)}`, beat?.line));
  return (
    <div class="theatre">
      {failure && <p role="alert">{failure.message}</p>}
      {Object.keys(names).length > 1 && (
        <Tabs label="PlayedSubject" value={chosen} choices={names} onChoose={(terms) => setState(terms, 1)} />
      )}
      <div class="row heading-row">{beat && <Cast list={beat} />}</div>
      <Stage frame={frame} beat={beat} name="Why" {...mover} />
      {row}
      <Controls player={player} />
    </div>
  );
}
