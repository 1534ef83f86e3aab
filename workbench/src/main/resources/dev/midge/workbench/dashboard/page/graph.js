// The architecture as a graph, coloured by activity.
import { brief, byId } from "./common.js";

const ARITHMETIC = /^(gain|sum|product|limit|constant|rotate|polar|wrap|transfer|contract|expand|low-pass|pattern|bump|shift|stack|timed|delay|integrator|resample|matrix)$/;
const HEIGHT = 36;
const LEAST_SCALE = 0.7;

/** @type {Map<string, SVGElement>} */
const boxes = new Map();

/** @param {string} tag @param {Record<string, string | number>} attributes @param {(Node | string)[]} children */
function svg(tag, attributes, ...children) {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  Object.entries(attributes).forEach(([name, value]) => element.setAttribute(name, String(value)));
  element.append(...children);
  return element;
}

/** Leaves out the arithmetic, and joins what it connects. @param {Part[]} parts @returns {Part[]} */
function outline(parts) {
  const named = new Map(parts.map((part) => [part.name, part]));
  const kept = (/** @type {string} */ name) => !ARITHMETIC.test(named.get(name)?.type ?? "");
  return parts.filter((part) => kept(part.name)).map((part) => {
    const reached = new Set(part.sources);
    for (const name of reached) if (!kept(name)) named.get(name)?.sources.forEach((source) => reached.add(source));
    return { ...part, sources: [...reached].filter(kept) };
  });
}

/** @param {Part[]} all @param {boolean} zoomed @param {(name: string) => void} choose */
export function drawGraph(all, zoomed, choose) {
  const parts = byId("whole").checked ? all : outline(all);
  const ids = new Map(parts.map((part, i) => [part.name, `n${i}`]));
  const label = (/** @type {Part} */ part) => part.name.replace(/^outputs\./, "").slice(0, 28);
  const layout = new dagre.graphlib.Graph().setGraph({ rankdir: "LR", nodesep: 8, edgesep: 3, ranksep: 34 });
  for (const part of parts) {
    layout.setNode(ids.get(part.name), { width: 18 + Math.max(8.2 * label(part).length, 6 * part.type.length + (part.type === "field" ? 0 : 42)), height: HEIGHT });
    part.sources.filter((source) => source !== part.name).forEach((source) => layout.setEdge(ids.get(source), ids.get(part.name), {}));
  }
  dagre.layout(layout);

  boxes.clear();
  for (const part of parts) {
    const { x, y, width } = layout.node(ids.get(part.name));
    const box = svg("g", { transform: `translate(${x} ${y})`, class: /^(input|output|field)$/.test(part.type) ? part.type : "", tabindex: 0, role: "button", "aria-label": part.name },
      svg("rect", { x: -width / 2, y: -HEIGHT / 2, width, height: HEIGHT, rx: part.type === "node" ? HEIGHT / 2 : 4 }),
      svg("text", { y: -2 }, label(part)), svg("text", { y: 12 }, part.type));
    box.onclick = () => choose(part.type === "output" ? all.find((one) => one.name === part.name)?.sources[0] ?? "" : part.name);
    box.onkeydown = (event) => event.key !== "Enter" || box.dispatchEvent(new Event("click"));
    boxes.set(part.name, box);
  }
  const edges = layout.edges().map((/** @type {object} */ edge) => svg("path", {
    d: "M" + layout.edge(edge).points.map((/** @type {DOMPoint} */ point) => `${point.x} ${point.y}`).join("L"),
    "marker-end": "url(#tip)",
  }));
  const tip = svg("marker", { id: "tip", viewBox: "0 0 6 6", refX: 6, refY: 3, markerWidth: 5, markerHeight: 5, orient: "auto" }, svg("path", { d: "M0 0L6 3L0 6z" }));
  byId("graph").replaceChildren(tip, ...edges, ...boxes.values());
  const drawn = /** @type {SVGSVGElement} */ (document.querySelector("#graph")).getBBox();
  const [width, height] = [drawn.width + 8, drawn.height + 8];
  const scale = zoomed ? 1.1 : Math.max(LEAST_SCALE, Math.min(1, (byId("canvas").clientWidth - 2) / width, 335 / height));
  Object.entries({ viewBox: `${drawn.x - 4} ${drawn.y - 4} ${width} ${height}`, width: width * scale, height: height * scale })
    .forEach(([name, value]) => byId("graph").setAttribute(name, String(value)));
}

/** @param {Part[]} parts @param {Moment} moment @param {string[]} shown */
export function colourGraph(parts, moment, shown) {
  const levels = [...moment.levels, ...moment.commands];
  parts.forEach((part, i) => {
    const box = boxes.get(part.name);
    if (!box) return;
    box.classList.toggle("shown", shown.includes(part.name));
    if (part.type === "field" || part.type === "node") {
      /** @type {SVGElement} */ (box.children[0]).style.fill = `color-mix(in srgb, #f5b04c ${100 * Math.max(0, Math.min(1, levels[i]))}%, #f4f6f8)`;
    } else if (part.rank === 0 && part.type !== "input") {
      box.children[2].textContent = `${part.type} ${brief(levels[i])}`;
    }
  });
}
