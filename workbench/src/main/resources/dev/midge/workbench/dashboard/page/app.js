// Asks the server for the present moment, again and again, and hands it to the parts of the page.
import { closeCard, shown, toggleCard, updateCards } from "./cards.js";
import { drawBars, drawCurves } from "./charts.js";
import { ask, brief, byId, flight, make, notice, offer } from "./common.js";
import { draft, resetEditor } from "./editor.js";
import { colourGraph, drawGraph } from "./graph.js";
import { drawCamera, drawTrack } from "./scenes.js";

const ROUND_MILLIS = 80;
const JOURNEY_MILLIS = 500;
const LOST_TROUBLE = "What is shown is old, and STOP may not reach the vehicle.";

/** @type {Model} */
let model;
/** @type {State} */
let state;
/** The graph as drawn, which may be a draft's. @type {Part[]} */
let parts = [];
/** @type {Journey | undefined} */
let journey;
let journeyAt = 0;
let zoomed = false;
let stopping = false;
/** While a log plays, the clock's time at the log's 0. @type {number | undefined} */
let playing;

/** @param {string} name */
function choose(name) {
  toggleCard(name, model, state.kind !== "log")?.scrollIntoView({ block: "nearest" });
}

/** @param {Part[]} [graph] */
function showGraph(graph = parts) {
  parts = graph;
  drawGraph(parts, zoomed, choose);
}

async function load() {
  const answer = await ask("model");
  ({ model, state } = answer);
  [flight.number, journey] = [answer.flight, undefined];
  const before = shown();
  before.forEach(closeCard);
  (before.length ? before : model.graph.filter((part) => part.type === "field").slice(0, 1).map((part) => part.name))
    .forEach((name) => toggleCard(name, model, state.kind !== "log"));
  offer("choose", ["Plot…", ...model.graph.filter((part) => part.type !== "output").map((part) => part.name).sort()]);
  Object.assign(byId("scrub"), { min: state.first ?? 0, max: state.last ?? 0, step: "any", value: state.first ?? 0 });
  resetEditor(answer.types, showGraph);
  byId("editor").hidden = true;
  showGraph(model.graph);
}

/** @param {string} mode @param {string[]} troubles */
function showStatus(mode, troubles) {
  Object.assign(byId("mode"), { textContent: mode, className: mode.split(",")[0] });
  const text = troubles.filter(Boolean).join(". ");
  Object.assign(byId("trouble"), { textContent: text, hidden: !text });
}

/** @param {Moment} moment */
function showControls(moment) {
  const { kind, paused, speed } = state;
  showStatus(kind === "lost" ? "lost" : moment.mode + (moment.task && `, ${moment.task}`), [state.trouble, kind === "lost" ? LOST_TROUBLE : "", ...moment.faults, moment.doubt]);
  byId("title").textContent = `${kind === "lost" ? "" : kind} ${state.title}`;
  byId("time").textContent = `${moment.time.toFixed(2)} s`;
  byId("stop").disabled = byId("overlay").hidden = kind === "log";
  byId("timeline").hidden = kind !== "log";
  byId("pace").hidden = kind !== "simulation";
  byId("pause").textContent = paused ? "Resume" : "Pause";
  byId("step").disabled = !paused;
  if (document.activeElement !== byId("speed")) byId("speed").value = brief(speed ?? 1);
  const editable = kind === "simulation" && (paused || moment.mode === "stopped");
  if (editable && byId("editor").hidden) draft("check");
  byId("editor").hidden = !editable;
}

/** @param {Journey} next */
function showJourney(next) {
  const [first, last] = [state.first ?? 0, state.last ?? 1];
  byId("loop").textContent = next.loop + (state.surveyed === false ? ` (read up to ${Math.round(next.read)} s)` : "");
  if (JSON.stringify(next.events) !== JSON.stringify(journey?.events)) {
    const jump = (/** @type {number} */ time) => () => (byId("scrub").value = String(time));
    byId("events").replaceChildren(...next.events.map(({ time, level, text }) =>
      make("li", { className: level, onclick: jump(time) }, `${time.toFixed(2)} s ${text}`)).reverse());
    byId("marks").replaceChildren(...next.events.map(({ time, level, text }) => {
      const mark = make("i", { className: level, title: text, onclick: jump(time) });
      mark.style.left = `${(100 * (time - first)) / (last - first)}%`;
      return mark;
    }));
  }
  journey = next;
}

/** @param {Moment} moment */
function showMoment(moment) {
  showControls(moment);
  colourGraph(model.graph, moment, shown());
  updateCards(moment);
  byId("eye").hidden = !moment.camera;
  if (moment.camera) drawCamera(moment.camera);
  byId("map").hidden = !journey?.track.length;
  if (journey?.track.length) drawTrack(journey, moment.time);
  drawBars(byId("outputs"), model.outputs.map((output, i) => ({ ...output, value: moment.commands[i] })));
  drawBars(byId("costs"), moment.costs.map(([name, value]) => ({ name, value, least: 0, safe: 0, most: moment.costs[0][1] || 1 })));
  // Simulated time stands still during a tick.
  byId("timing").hidden = !moment.busy.some(Boolean);
  if (byId("timing").hidden) byId("loop").textContent = `One tick in ${brief(1000 * model.step)} ms of simulated time, which is never late.`;
  else drawCurves(byId("timing"), "time (s)", moment.times, [["busy (µs)", moment.busy], ["late (µs)", moment.late]], 130);
}

async function round() {
  if (!flight.number) await load();
  if (playing !== undefined) byId("scrub").value = String(performance.now() / 1000 - playing);
  const answer = await ask("moment", { shown: shown(), time: byId("scrub").valueAsNumber });
  if (answer.stale) return load();
  state = answer.state;
  if (!journey || performance.now() - journeyAt > JOURNEY_MILLIS) {
    journeyAt = performance.now();
    const next = await ask("journey");
    if (!next.stale) showJourney(next);
  }
  showMoment(answer.moment);
}

/** @param {boolean} on */
function play(on) {
  playing = on ? performance.now() / 1000 - byId("scrub").valueAsNumber : undefined;
  byId("play").textContent = on ? "Pause" : "Play";
}

/** Asks again and again, until the controller says that its outputs are safe. */
async function stop() {
  for (stopping = true; stopping; await new Promise((resolve) => setTimeout(resolve, ROUND_MILLIS))) {
    await ask("stop").then(
      () => { stopping = false; notice("Stopped: the outputs are safe."); },
      (error) => notice(`NOT STOPPED: ${error.message}. Cut the motors' power. Still trying.`));
  }
}

byId("stop").onclick = () => stopping || stop();
byId("pause").onclick = () => ask("pause", { on: !state.paused }).catch(notice);
byId("step").onclick = () => ask("step").catch(notice);
byId("speed").onchange = () => ask("speed", { speed: Number(byId("speed").value) }).catch(notice);
byId("overlay").onclick = () => ask("overlay").then(({ saved }) => notice(`Saved in the folder where midge dash runs. Use it with --overlay ${saved}`), notice);
byId("play").onclick = () => play(playing === undefined);
byId("scrub").oninput = () => play(false);
byId("whole").onchange = () => showGraph();
byId("zoom").onclick = () => {
  zoomed = !zoomed;
  byId("zoom").textContent = zoomed ? "Zoom out" : "Zoom in";
  showGraph();
};
byId("choose").onchange = () => {
  choose(byId("choose").value);
  byId("choose").value = "Plot…";
};

for (;;) {
  await round().catch((error) => showStatus("lost", [error.message, state?.kind === "log" ? "" : LOST_TROUBLE]));
  await new Promise((resolve) => setTimeout(resolve, ROUND_MILLIS));
}
