// Curves, heat maps and bars.
import { brief, make } from "./common.js";

const COLOURS = ["#0072b2", "#009e73", "#d55e00", "#56626f", "#cc79a7", "#e69f00", "#56b4e9", "#000"];

/** @type {WeakMap<HTMLElement, any>} */
const charts = new WeakMap();

/** @param {HTMLElement} holder @param {string} label @param {number[]} along @param {Curve[]} curves */
export function drawCurves(holder, label, along, curves, height = 190) {
  const size = { width: holder.clientWidth, height };
  const data = [along, ...curves.map(([, values]) => values.map((value) => (typeof value === "number" ? value : null)))];
  const chart = charts.get(holder);
  if (chart) {
    if (chart.width !== size.width) chart.setSize(size);
    chart.setData(data);
    return;
  }
  const series = curves.map(([name], i) => ({ label: name, stroke: COLOURS[i], width: 2, dash: name === "threshold" ? [4, 4] : [], points: { show: false } }));
  const axes = [{ label, size: 26, labelSize: 18, labelFont: "13px system-ui" }, { size: 48 }];
  charts.set(holder, new uPlot({ ...size, scales: { x: { time: false } }, cursor: { show: false }, axes, series: [{}, ...series] }, data, holder));
}

/** An activation is blue below 0 and orange above; anything else runs from black to white. @param {HTMLElement} holder @param {Plot} plot */
export function drawMaps(holder, plot) {
  holder.replaceChildren(...(plot.maps ?? []).map((map) => {
    const finite = map.values.filter((value) => typeof value === "number");
    const [least, most] = [Math.min(...finite), Math.max(...finite)];
    const image = new ImageData(map.columns, map.rows);
    map.values.forEach((value, i) => {
      const share = plot.signed ? value / (value < 0 ? least : most || 1) : (value - least) / (most - least || 1);
      const [from, to] = !plot.signed ? [0, [255, 255, 255]] : [255, value < 0 ? [0, 94, 162] : [213, 94, 0]];
      image.data.set([...to.map((end) => from + share * (end - from)), 255], 4 * i);
    });
    const canvas = make("canvas", { width: map.columns, height: map.rows });
    canvas.getContext("2d")?.putImageData(image, 0, 0);
    const over = plot.axes.length > 2 ? ", highest over the rest" : "";
    return make("figure", {}, canvas, make("figcaption", { className: "hint" }, `${map.across} across, ${map.down} down${over}: ${brief(least)} to ${brief(most)}`));
  }));
}

/** @param {HTMLElement} holder @param {{name: string, value: number, least: number, most: number, safe: number}[]} rows */
export function drawBars(holder, rows) {
  holder.replaceChildren(...rows.flatMap(({ name, value, least, most, safe }) => {
    const bar = make("i");
    bar.style.marginLeft = `${(100 * (Math.min(value, safe) - least)) / (most - least)}%`;
    bar.style.width = `${(100 * Math.abs(value - safe)) / (most - least)}%`;
    return [make("span", { title: name }, name), make("div", {}, bar), make("output", {}, brief(value))];
  }));
}
