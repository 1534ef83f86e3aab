// The way to the server, and small helpers. Names come from configs and logs, so they only ever become text nodes.

/** The flight that the page shows. */
export const flight = { number: 0 };

/** Fails with the server's words. @param {string} route @param {object} [question] @returns {Promise<any>} */
export async function ask(route, question = {}) {
  const response = await fetch(`api/${route}`, {
    method: "POST",
    headers: { "Content-Type": "application/json" },
    body: JSON.stringify({ flight: flight.number, ...question }),
    signal: AbortSignal.timeout(route === "stop" ? 3000 : 20000),
  }).catch(() => Promise.reject(new Error("no answer from midge dash")));
  if (!response.ok) throw new Error(await response.text());
  return response.json();
}

/** @param {string} id */
export const byId = (id) => /** @type {HTMLInputElement} */ (document.getElementById(id));

/**
 * @template {keyof HTMLElementTagNameMap} T
 * @param {T} tag @param {object} [properties] @param {(Node | string)[]} children
 */
export function make(tag, properties = {}, ...children) {
  const element = document.createElement(tag);
  Object.assign(element, properties);
  element.append(...children);
  return element;
}

/** Keeps the choice where it still exists. @param {string} id @param {string[]} names */
export function offer(id, names) {
  const chosen = byId(id).value;
  byId(id).replaceChildren(...names.map((name) => make("option", { value: name }, name)));
  if (names.includes(chosen)) byId(id).value = chosen;
}

let fading = 0;

/** @param {string | Error} message */
export function notice(message) {
  Object.assign(byId("notice"), { textContent: message instanceof Error ? message.message : message, hidden: false });
  clearTimeout(fading);
  fading = setTimeout(() => (byId("notice").hidden = true), 8000);
}

/** To three digits. @param {number} value */
export const brief = (value) => (typeof value !== "number" ? String(value) : Math.abs(value) < 1e-4 ? "0" : String(+value.toPrecision(3)));
