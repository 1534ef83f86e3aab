// Adds, rewires and removes elements of a simulation that stands still. The server checks each change.
import { ask, byId, notice, offer } from "./common.js";

/** The YAML of the elements that were changed. @type {Record<string, string>} */
let edits = {};
/** The YAML of all. @type {Record<string, string>} */
let texts = {};
let asked = 0;
/** @type {(graph: Part[]) => void} */
let showGraph;

function showText() {
  byId("yaml").value = texts[byId("edited").value] ?? "";
}

/** @param {string} action @param {object} [details] @param {string} [chosen] */
export async function draft(action, details = {}, chosen = undefined) {
  const number = ++asked;
  const answer = await ask("draft", { edits, action, ...details }).catch(notice);
  if (!answer?.edits || number !== asked) return;
  ({ edits, texts } = answer);
  const names = Object.keys(texts);
  ["edited", "to"].forEach((id) => offer(id, action === "type" ? [...new Set([...names, byId(id).value])] : names));
  if (chosen && names.includes(chosen)) byId("edited").value = chosen;
  if (action !== "type") showText();
  const bad = answer.problems.length > 0;
  Object.assign(byId("problems"), { textContent: bad ? answer.problems.join("\n") : "The brain is valid.", className: bad ? "bad" : "" });
  byId("run").disabled = byId("save").disabled = bad;
  if (answer.graph) {
    offer("from", answer.graph.filter((/** @type {Part} */ part) => part.type !== "output").map((/** @type {Part} */ part) => part.name).sort());
    showGraph(answer.graph);
  }
  if (answer.saved) notice(`Saved as ${answer.saved}, in the folder where midge dash runs.`);
}

/** Starts anew, for a flight. @param {string[]} types @param {(graph: Part[]) => void} show */
export function resetEditor(types, show) {
  [edits, showGraph] = [{}, show];
  offer("new-type", types);
}

/** @param {string} yaml @param {string} action */
function replace(yaml, action) {
  edits = { ...edits, [byId("edited").value]: yaml };
  draft(action);
}

byId("edited").onchange = showText;
byId("yaml").oninput = () => replace(byId("yaml").value, "type");
byId("remove").onclick = () => replace("", "check");
byId("add").onclick = () => draft("add", { name: byId("new-name").value, type: byId("new-type").value }, byId("new-name").value.trim());
byId("connect").onclick = () => draft("connect", { from: byId("from").value, to: byId("to").value, gain: byId("gain").value }, byId("to").value);
byId("save").onclick = () => draft("save");
byId("run").onclick = () => draft("run");
byId("restart").onclick = () => ask("draft", { edits: {}, action: "run" }).catch(notice);
byId("discard").onclick = () => {
  edits = {};
  draft("check");
};
