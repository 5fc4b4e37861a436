// Seeded requests that reach every call of the engines. Later requests are built from earlier answers.

import { readFileSync } from "node:fs";

const SEEDS = [1, 2, 3, 4, 5, 6];
const ORDERS = ["lex", "grlex", "grevlex"];
const CRITERIA = ["none", "coprime", "chain", "extended", "gebauer-moeller"];
const SELECTIONS = ["normal", "fifo", "sugar"];
const TASKS = ["basis", "s", "remainder", "skips", "member", "chain", "extended", "neither"];
const FORMATS = ["svg", "tikz"];
const NOTATIONS = ["latex", "markdown"];
const WORDS = ["paper", "textbook"];
const LOOKING = { axes: [], frozen: [], room: { width: 600, height: 400, least_text: 12 }, is_shared: true };
const VIEWS = [null, null, "layers", "pairs"];
const TRAP = readFileSync(new URL("../../www/examples/fourth-polynomial-trap.txt", import.meta.url), "utf8");
const TWO_CURVES = "order: grlex\nx*y - 1\nx^2 - y\ny^2 - x";

/** Draws numbers, terms and systems from a seed. */
class Dice {
  constructor(seed) {
    this.state = 1000 + seed;
    this.variables = ["x", "y", "z", "w"].slice(0, 2 + (seed % 3));
  }

  below(limit) {
    this.state = (this.state * 48271) % 2147483647;
    return this.state % limit;
  }

  pick(choices) {
    return choices[this.below(choices.length)];
  }

  term(degree) {
    return Array.from({ length: degree }, () => this.pick(this.variables)).join("*");
  }

  polynomial() {
    return `${this.term(2)} - ${1 + this.below(3)}*${this.term(1)} + ${this.below(3)}`;
  }

  system() {
    const header = `variables: ${this.variables}\norder: ${this.pick(ORDERS)}\nfield: ${this.pick(["Q", "Q", "GF(7)"])}`;
    return [header, this.polynomial(), this.polynomial(), this.polynomial()].join("\n");
  }

  viewing() {
    const [width, height] = this.pick([
      [360, 240],
      [640, 480],
    ]);
    return { room: { width, height, least_text: 12 }, axes: [], view: this.pick(VIEWS) };
  }
}

/** Asks for every line of an argument, and returns the last beat. */
function everyBeat(ask, subject, viewing) {
  const beatAt = (line) => ask("play", { subject, line, viewing })?.beat;
  let beat = beatAt(1);
  for (let line = 2; beat && line <= beat.lines; line++) beat = beatAt(line);
  return beat;
}

function exportFigure(ask, dice, diagram) {
  for (const format of FORMATS) ask("figure", { diagram, format, words: dice.pick(WORDS) });
}

function turnSolid(ask, dice, board) {
  ask("turned", { solid: board.solid, from: { yaw: dice.below(60) / 10, pitch: dice.below(20) / 10 - 1 } });
  exportFigure(ask, dice, { kind: "board", board });
}

function criteria(ask, dice) {
  const texts = [dice.term(4), dice.term(5), dice.term(3)];
  const terms = { terms: texts, variables: `${dice.variables}`, order: dice.pick(ORDERS) };
  const size = dice.pick([null, null, 4]);
  const shows = { shows_timing: true, shows_below: true };
  const picture = ask("chain_picture", { terms, looking: LOOKING, size, moving: 1, ...shows });
  exportFigure(ask, dice, { kind: "board", board: picture.flat });
  if (picture.solid) turnSolid(ask, dice, picture.solid);
  const shading = dice.pick(["multiples", "divisors", "gcd", "lcm"]);
  ask("shading_picture", { terms: { ...terms, terms: texts.slice(1) }, looking: LOOKING, shading });
  const system = ask("sample", { terms, seed: dice.below(100) });
  ask("trial", { terms, system });
  const known = [[0, 1]];
  const set = ask("term_set", { terms, known });
  exportFigure(ask, dice, { kind: "graph", nodes: set.nodes, edges: set.edges, legend: [] });
  const viewing = dice.viewing();
  for (const subject of [{ chain: { terms, size } }, { own: { terms, system } }, { set: { terms, known } }]) {
    everyBeat(ask, subject, viewing);
    ask("strip", { of: { subject, start: null }, format: dice.pick(FORMATS), words: dice.pick(WORDS) });
  }
  ask("chain", { input: texts, options: {} });
}

function steps(ask, dice, start) {
  ask("start", { start });
  const { settled } = ask("advance", { milliseconds: 60_000 });
  const viewing = dice.viewing();
  const division = { step: settled, dividend: dice.term(3), first: [1], picks: null, is_long: true };
  const played = [{ division }, { examined: { i: 0, j: 1 } }];
  for (const step of new Set([0, 1, 2, 3, settled, settled + 1])) {
    played.push({ step: { step, reduces_anyway: step === 3 } });
    ask("identity", { step });
    ask("what_if", { step });
  }
  for (const subject of played) {
    const beat = everyBeat(ask, subject, viewing);
    if (beat) exportFigure(ask, dice, { kind: "board", board: beat.board });
  }
  ask("strip", {
    of: { start, subject: played[3] },
    format: dice.pick(FORMATS),
    words: "textbook",
  });
  ask("run_curves", { start: { ...start, system: TWO_CURVES }, count: 3, inks: [], room: viewing.room });
  ask("all_pairs", { step: settled, paging: { list_from: null, triangle_from: null } });
  ask("jump", { step: 0, tone: "zero" });
}

function tools(ask, dice, start) {
  const { system } = start;
  ask("compare", { start });
  ask("decide", { start });
  ask("shortcut", { system });
  ask("review", { system, answer: `${dice.polynomial()}, ${dice.polynomial()}` });
  const sheet = { start, answers: "" };
  ask("position", { sheet });
  everyBeat(ask, { practice: { sheet, pair: [0, 1], picks: [] } }, dice.viewing());
  const attempts = [{ kind: "coprime" }, { kind: "chain", via: 2 }, { kind: "s", text: dice.polynomial() }];
  for (const attempt of attempts) ask("grade", { sheet, i: 0, j: 1, attempt });
  const style = { notation: dice.pick(NOTATIONS), words: dice.pick(WORDS) };
  const cards = ask("solution_cards", { start });
  ask("document", { title: "A run", cards: cards.slice(0, 4), ...style });
  ask("solution", { start, ...style });
}

function ideal(ask, dice, system) {
  ask("understand", { system, has_denominators: false });
  const overview = ask("overview", { system, axes: [], labels: dice.pick(["terms", "degrees", "corners"]) });
  ask("as_latex", { formula: overview.basis[0][0] });
  const plots = ask("plots", {
    system: `x^2 + ${1 + dice.below(3)}*y^2 - 4, x*y - 1`,
    zoom: dice.below(3),
  });
  exportFigure(ask, dice, { kind: "board", board: plots[0] });
  const questions = [
    ...["size", "solutions", "triangular", "ring", "hilbert", "components"].map((kind) => ({ kind })),
    ...["member", "cofactors", "radical", "multiply", "compare"].map((kind) => ({ kind, of: dice.term(2) })),
    ...["eliminate", "extend"].map((kind) => ({ kind, of: "x" })),
    { kind: "combine", of: [dice.pick(["intersect", "quotient", "saturate"]), "x"] },
  ];
  for (const question of questions) ask("ask_ideal", { system, question });
  ask("answers", { system, questions: questions.slice(0, 2), notation: "latex", words: "paper" });
  for (const kind of ["implicit", "covered"]) {
    ask("ask_ideal", { system: `x = t^2, y = t^${3 + dice.below(3)}`, question: { kind, of: "t" } });
  }
}

function orders(ask, dice, system) {
  ask("sorted", { system });
  const { fan } = ask("classify", { system });
  if (fan) ask("weight_at", { plane: fan[1], at: [40 + dice.below(40), 20 + dice.below(30)] });
  ask("weighed", { system, weight: null });
  ask("standing", { system });
  ask("find_order", { system, by_classes: true });
  ask("find_order", { system: `${dice.polynomial()}, ${dice.polynomial()}`, by_classes: false });
  const sketch = ask("ranked", { weight: `${1 + dice.below(5)},${1 + dice.below(5)}` });
  exportFigure(ask, dice, { kind: "sketch", sketch });
  ask("standard_orders", { is_solid: dice.below(2) === 0 });
  const matrix = `1 ${dice.below(4)}; 0 1`;
  ask("test_matrix", { matrix, terms: [null, null] });
  ask("compare_matrices", { first: matrix, second: "1 1; 1 0" });
}

function learn(ask, dice, system) {
  const posed = ask("exercises", { seed: dice.below(1000), level: 1 + dice.below(3) });
  for (const { exercise, answer } of posed.slice(0, 3)) {
    ask("mark", { exercise, answer });
    ask("mark", { exercise, answer: "x" });
  }
  ask("pose", { exercise: posed[0].exercise });
  ask("set_sheet", { exercises: [posed[1].exercise] });
  ask("compose", { system, task: dice.pick(TASKS), pair: [0, 1], polynomial: dice.polynomial() });
  const quiz = { kind: "breaks", system: TWO_CURVES, multipliers: ["2*x", "-2*y", "-1"] };
  ask("quiz", { quiz, picks: [dice.below(3)] });
  const theorem = { basis: TWO_CURVES, multipliers: ["x*y^2 - x^3*y", "x^2*y^2"] };
  everyBeat(ask, { theorem }, dice.viewing());
}

function experiment(ask, dice, seed) {
  const subject = ["triples", "areas", "sets", "runs", "supports", "detection"][seed % 6];
  const settings = Object.entries({ seed: `${seed}`, trials: "2", degree: "2" });
  const { charts } = ask("experiment", { subject, settings });
  const { rows, tone, unit } = charts[0];
  const bars = { kind: "measured", bars: rows.map((row) => row.bar), tone, unit };
  ask("chart", { bars, width: 300 + dice.below(300), row_height: 40 });
  exportFigure(ask, dice, { kind: "chart", bars, names: [], legend: [], captions: [] });
}

function texts(ask, dice, system) {
  ask("decoded", { bytes: [...Buffer.from(`\ufeff${system}`, "utf16le")] });
  ask("headed", { system, key: "order", value: dice.pick(ORDERS) });
  ask("written_basis", { system, is_latex: dice.below(2) === 0 });
  const script = ask("script", { system, program: dice.pick(["Singular", "Macaulay2", "Sage", "msolve"]) });
  for (const text of [system, script.text]) ask("may_be_script", { system: text });
  ask("understand", { system: script.text, has_denominators: false });
  ask("understand", { system: `${system}^`, has_denominators: false });
  const options = { member: dice.term(3), dividend: dice.term(3), solve: true, hilbert: true };
  ask("read", { input: script.text, options });
  for (const name of ["basis", "steps", "check", "ideal", "divide", "detect"])
    ask(name, { input: system, options });
  ask("implicit", { input: `x = t^2, y = t^3 - ${dice.below(4)}*t`, options: {} });
}

/** `ask(name, request)` returns the answer, or nothing if the call was refused. */
export function converse(ask) {
  for (const seed of SEEDS) {
    const dice = new Dice(seed);
    const system = dice.system();
    const settings = { criteria: dice.pick(CRITERIA), selection: dice.pick(SELECTIONS), remainders: "monic" };
    criteria(ask, dice);
    steps(ask, dice, { system, ...settings });
    tools(ask, dice, { system, ...settings });
    ideal(ask, dice, system);
    orders(ask, dice, system);
    learn(ask, dice, system);
    experiment(ask, dice, seed);
    texts(ask, dice, system);
  }
  // A random system seldom has a forbidden skip.
  ask("start", { start: { system: TRAP, criteria: "extended", selection: "normal", remainders: "monic" } });
  ask("advance", { milliseconds: 60_000 });
  ask("what_if", { step: 6 });
}
