// A card for each chosen element: its plot, its regime and its sliders.
import { drawCurves, drawMaps } from "./charts.js";
import { ask, brief, byId, make, notice } from "./common.js";

const MOST_CARDS = 12;
/** After a change, the controller's own value is not shown for this long, so that a slider does not jump back. */
const SETTLING_MILLIS = 1500;

/** @type {Map<string, {card: HTMLElement, update: (plot: Plot, moment: Moment) => void}>} */
const cards = new Map();

export const shown = () => [...cards.keys()];

/** Most ranges are too wide to slide over, so a slider covers the part about the config's value. @param {Parameter} parameter */
function span({ start, least, most, unit }) {
  const reach = 2 * Math.abs(start) || (unit === "" ? 5 : 1);
  return [Math.max(least, start - reach), Math.min(most, start + reach)];
}

/** @param {Parameter} parameter @param {string} name @param {boolean} live */
function slider(parameter, name, live) {
  const [scale, unit] = parameter.unit.startsWith("rad") ? [180 / Math.PI, parameter.unit.replace("rad", "deg")] : [1, parameter.unit];
  const [min, max] = span(parameter).map((end) => String(end * scale));
  const range = make("input", { type: "range", min, max, step: "any", disabled: !live, ariaLabel: parameter.key });
  const title = `from ${brief(parameter.least * scale)} to ${brief(parameter.most * scale)} ${unit}`;
  const number = make("input", { type: "number", step: "any", disabled: !live, title });
  let changed = -Infinity;
  let [sending, latest] = [false, 0];
  // One request at a time, so that the last value arrives last.
  const send = async (/** @type {number} */ value) => {
    [latest, changed] = [value, performance.now()];
    if (sending) return;
    sending = true;
    for (let sent; !Object.is(sent, latest);) await ask("tune", { key: parameter.key, value: (sent = latest) / scale }).catch(notice);
    sending = false;
  };
  range.oninput = () => {
    number.value = brief(range.valueAsNumber);
    send(range.valueAsNumber);
  };
  number.onchange = () => send(number.valueAsNumber);
  const show = (/** @type {number} */ value) => {
    if (performance.now() - changed < SETTLING_MILLIS || document.activeElement === number) return;
    [range.value, number.value] = [String(value * scale), brief(value * scale)];
  };
  return { row: make("label", {}, make("span", { title: `${name}: ${title}` }, name), range, number, make("span", {}, unit)), show };
}

/** Opens an element's card, or closes it. @param {string} name @param {Model} model @param {boolean} live */
export function toggleCard(name, model, live) {
  const part = model.graph.find((one) => one.name === name);
  if (cards.has(name) || !part) return closeCard(name);
  if (cards.size === MOST_CARDS) closeCard(shown()[0]);
  const prefix = `brain.${name}.`;
  const sliders = model.parameters.flatMap((parameter, index) =>
    parameter.key.startsWith(prefix) ? [{ index, ...slider(parameter, parameter.key.slice(prefix.length), live) }] : []);
  const [chart, regime] = [make("div"), make("p", { className: "hint regime" })];
  const card = make("section", { className: "plot" },
    make("h2", {}, name, make("small", {}, part.type), make("button", { onclick: () => closeCard(name), ariaLabel: `Close ${name}` }, "×")),
    regime, chart, make("div", { className: "sliders" }, ...sliders.map((one) => one.row)));
  byId("plots").append(card);

  let [probed, probing] = ["?", false];
  const update = (/** @type {Plot} */ plot, /** @type {Moment} */ moment) => {
    if (plot.maps) drawMaps(chart, plot);
    else drawCurves(chart, plot.label ?? "time (s)", plot.along ?? moment.times, plot.curves ?? []);
    sliders.forEach(({ index, show }) => show(moment.values[index]));
    const values = sliders.map(({ index }) => moment.values[index]).join();
    if (values !== probed && !probing) {
      [probed, probing] = [values, true];
      ask("regime", { name }).then((answer) => (regime.textContent = answer.regime ?? ""), notice).finally(() => (probing = false));
    }
  };
  cards.set(name, { card, update });
  return card;
}

/** @param {string} name */
export function closeCard(name) {
  cards.get(name)?.card.remove();
  cards.delete(name);
}

/** @param {Moment} moment */
export function updateCards(moment) {
  moment.plots.forEach((plot) => cards.get(plot.name)?.update(plot, moment));
}
