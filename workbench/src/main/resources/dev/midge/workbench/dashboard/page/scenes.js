// The camera with its flow and alarms, and the track with its mission and fence.
import { brief, byId, make } from "./common.js";

const FLOW_SECONDS = 0.5;
const [KEEP_IN_POLYGON, KEEP_IN_CIRCLE, KEEP_OUT_CIRCLE] = [5001, 5003, 5004];

/** @param {string} id */
function penOf(id) {
  const canvas = /** @type {HTMLCanvasElement} */ (document.getElementById(id));
  const pen = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
  pen.resetTransform();
  pen.clearRect(0, 0, canvas.width, canvas.height);
  return pen;
}

/** @param {CanvasRenderingContext2D} pen @param {string} colour @param {number[][]} points */
function line(pen, colour, points) {
  pen.strokeStyle = colour;
  pen.beginPath();
  points.forEach(([x, y]) => pen.lineTo(x, y));
  pen.stroke();
}

/** @param {Camera} camera */
export function drawCamera({ width, height, pixels, flow, looming, alarm }) {
  const bytes = atob(pixels);
  const channels = bytes.length / (width * height);
  const image = new ImageData(width, height);
  image.data.forEach((_, i) => (image.data[i] = i % 4 === 3 ? 255 : bytes.charCodeAt(channels * (i >> 2) + ((i % 4) % channels))));
  const frame = make("canvas", { width, height });
  frame.getContext("2d")?.putImageData(image, 0, 0);

  const pen = penOf("camera");
  const scale = Math.min(pen.canvas.width / width, pen.canvas.height / height);
  pen.setTransform(scale, 0, 0, scale, pen.canvas.width / 2, pen.canvas.height / 2);
  Object.assign(pen, { imageSmoothingEnabled: false, lineWidth: 3 / scale, fillStyle: "#20e040" });
  pen.drawImage(frame, -width / 2, -height / 2);
  for (let i = 0; flow.quality > 0 && i < 48; i++) {
    const [x, y] = [(((i % 8) - 3.5) * width) / 8, (((i >> 3) - 2.5) * height) / 6];
    const [dx, dy] = [flow.x + flow.expansion * x - flow.rotation * y, flow.y + flow.expansion * y + flow.rotation * x];
    pen.fillRect(x - 3 / scale, y - 3 / scale, 6 / scale, 6 / scale);
    line(pen, "#20e040", [[x, y], [x + FLOW_SECONDS * dx, y + FLOW_SECONDS * dy]]);
  }
  if (looming.rate > 0) {
    const side = Math.min(looming.size * width, height / 2);
    pen.strokeStyle = "#ffe000";
    pen.strokeRect((looming.side * width - side) / 2, (looming.level * height - side) / 2, side, side);
  }
  Object.assign(pen, { strokeStyle: "#d01818", lineWidth: 24 / scale });
  if (alarm) pen.strokeRect(-width / 2, -height / 2, width, height);
  byId("alarm").hidden = !alarm;
}

/** North is up. In a log, what is still to come is grey. @param {Journey} journey @param {number} time */
export function drawTrack({ track, route, fence, rally, solids, source }, time) {
  const pen = penOf("track");
  const reach = (/** @type {number[]} */ [north, east, command, first]) =>
    (command >= KEEP_IN_CIRCLE && command <= KEEP_OUT_CIRCLE ? [[north - first, east - first], [north + first, east + first]] : [[north, east]]);
  const all = [[-0.5, -0.5], [0.5, 0.5], ...track.map((point) => point.slice(1)), ...route, ...rally, ...fence.flatMap(reach), ...solids.filter((solid) => solid.length === 4)];
  const [[south, north], [west, east]] = [0, 1].map((axis) => [Math.min, Math.max].map((pick) => pick(...all.map((point) => point[axis]))));
  const scale = 0.9 * Math.min(pen.canvas.width / (east - west), pen.canvas.height / (north - south));
  pen.setTransform(0, -scale, scale, 0, (pen.canvas.width - scale * (west + east)) / 2, (pen.canvas.height + scale * (south + north)) / 2);
  Object.assign(pen, { lineWidth: 2.5 / scale, lineJoin: "round" });
  const disc = (/** @type {string} */ colour, /** @type {number[]} */ [x, y], /** @type {number} */ radius, filled = true) => {
    Object.assign(pen, { fillStyle: colour, strokeStyle: colour }).beginPath();
    pen.arc(x, y, Math.abs(radius), 0, 2 * Math.PI);
    if (filled) pen.fill();
    else pen.stroke();
  };

  solids.forEach((solid) => (solid.length === 3 ? disc("#56626f", solid, solid[2]) : line(pen, "#56626f", [solid, solid.slice(2)])));
  for (let i = 0; i < fence.length; i++) {
    const [, , command, first] = fence[i];
    const colour = command === KEEP_IN_POLYGON || command === KEEP_IN_CIRCLE ? "#009e73" : "#d55e00";
    if (command >= KEEP_IN_CIRCLE) disc(colour, fence[i], first, false);
    else if (command >= KEEP_IN_POLYGON) {
      line(pen, colour, [...fence.slice(i, i + first), fence[i]]);
      i += Math.max(0, first - 1);
    }
  }
  line(pen, "#cc79a7", route);
  route.forEach((point) => disc("#cc79a7", point, 5 / scale));
  rally.forEach((point) => disc("#009e73", point, 5 / scale));
  const flown = track.filter(([when]) => when <= time + 0.2).map((point) => point.slice(1));
  line(pen, "#c5ccd3", track.map((point) => point.slice(1)));
  line(pen, "#0072b2", flown);
  flown.slice(-1).forEach((point) => disc("#1b2430", point, 6 / scale));
  byId("legend").textContent = `From ${source}; ${brief(pen.canvas.width / scale)} m across, north up.`
    + (route.length + fence.length ? " Pink is the mission, green keep-in, red keep-out." : "");
}
