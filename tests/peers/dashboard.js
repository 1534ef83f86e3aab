// Uses the dashboard in headless Chromium, and leaves screenshots in the working folder.
// usage: node dashboard.js CHROMIUM live|log|look ADDRESS [ELEMENT...]
import assert from "node:assert/strict";
import { chromium } from "playwright-core";

const [executablePath, scene, address, ...elements] = process.argv.slice(2);
const browser = await chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
const page = await browser.newPage({ viewport: { width: 1440, height: 1000 } });
page.setDefaultTimeout(60_000);
const complaints = [];
page.on("pageerror", (error) => complaints.push(error.message));
page.on("request", (request) => request.url().startsWith(address) || complaints.push(request.url()));

const text = (selector) => page.locator(selector).first().innerText();
const seconds = async () => parseFloat(await text("#time"));
const outputs = () => page.evaluate(() => [...document.querySelectorAll("#outputs output")].map((cell) => Number(cell.textContent)));

async function until(what, holds) {
  for (let i = 0; !(await holds()); i++) {
    assert.ok(i < 600 && !complaints.length, `${what}; ${complaints}`);
    await page.waitForTimeout(100);
  }
}

// The highest point of the activation's curve above the dashed threshold's, in pixels of the first plot.
const peak = () => page.evaluate(() => {
  const canvas = document.querySelector(".plot canvas");
  const { data, width } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
  const top = (colour) => Math.floor(data.findIndex((_, i) => i % 4 === 0 && data[i + 3] > 200 && colour.every((part, j) => Math.abs(data[i + j] - part) < 6)) / 4 / width);
  return top([0x56, 0x62, 0x6f]) - top([0x00, 0x72, 0xb2]);
});

async function photograph(name) {
  await page.screenshot({ path: `${name}.png` });
  await page.setViewportSize({ width: 390, height: 780 });
  await page.waitForTimeout(500);
  await page.screenshot({ path: `${name}-phone.png`, fullPage: true });
  await page.evaluate(() => scrollTo(0, 1e5));
  const stop = await page.locator("#stop").boundingBox();
  assert.ok(stop.y >= 0 && stop.x + stop.width <= 390, "the stop button is in view");
  await until("nothing is wider than the phone", () => page.evaluate(() => document.documentElement.scrollWidth <= 390));
  await page.setViewportSize({ width: 1440, height: 1000 });
  await page.evaluate(() => scrollTo(0, 0));
}

async function live() {
  await until("it flies", async () => (await text("#mode")) === "armed" && (await outputs()).some((value) => value !== 0));
  await page.getByRole("button", { name: "Close level" }).or(page.getByRole("button", { name: "Close course" })).click();
  await page.locator("#graph").getByRole("button", { name: "course", exact: true }).click();
  await page.locator(".regime", { hasText: "turns it on" }).waitFor();
  await until("a peak stands", async () => (await peak()) > 5);
  await photograph("live");
  await page.getByLabel("brain.course.resting-level").fill("-30");
  await until("the peak falls", async () => (await peak()) < -5);
  await page.click("#overlay");
  await page.locator("#notice", { hasText: "tuned-1.yaml" }).waitFor();

  await page.click("#pause");
  await page.locator("#step:enabled").waitFor();
  await page.waitForTimeout(1000);
  const paused = await seconds();
  await page.click("#step");
  await until("one step passes", async () => Math.abs((await seconds()) - paused - 0.02) < 0.001);
  await page.click("#stop");
  await until("the outputs are neutral", async () => (await text("#mode")) === "stopped" && (await outputs()).every((value) => value === 0));

  const name = "<img src=x onerror=alert(1)>";
  await page.fill("#new-name", name);
  await page.selectOption("#new-type", "gain");
  await page.click("#add");
  await page.locator("#problems", { hasText: "needs 'from'" }).waitFor();
  await page.fill("#yaml", "type: node");
  await page.locator("#problems", { hasText: "valid" }).waitFor();
  await page.selectOption("#from", "seeing");
  await page.selectOption("#to", name);
  await page.fill("#gain", "9");
  await page.click("#connect");
  await until("it is wired", async () => (await page.inputValue("#yaml")).includes("seeing"));
  await page.click("#save");
  await page.locator("#notice", { hasText: "edited-1.yaml" }).waitFor();
  await page.screenshot({ path: "editor.png" });
  await page.click("#run");
  await until("it flies again", async () => (await text("#mode")) === "armed");
  await page.selectOption("#choose", name);
  await page.locator(".plot h2", { hasText: name }).waitFor();
  assert.equal(await page.locator("img").count(), 0);
}

async function log() {
  const scrub = async (time) => {
    await page.locator("#scrub").fill(String(time));
    await until(`it shows ${time} s`, async () => Math.abs((await seconds()) - time) < 0.03);
  };
  await page.locator("#marks .error").first().waitFor();
  await scrub(21);
  assert.deepEqual([await text("#mode"), await outputs()], ["failsafe", [0, 0, 0]]);
  assert.match(await text("#trouble"), /older than its max-age/);
  await scrub(8);
  assert.equal(await text("#mode"), "armed");
  assert.ok(await page.locator("#trouble").isHidden(), "the replay is exact");
  console.log((await outputs()).join());
  await page.locator("#marks .error").last().click();
  await until("a mark leads to its event", async () => (await text("#mode")) === "failsafe");
  await photograph("log");
}

async function look() {
  await until("it shows something", async () => (await seconds()) >= 0);
  if (await page.locator("#scrub").isVisible()) await page.locator("#scrub").evaluate((scrub) => (scrub.value = 0.6 * scrub.max));
  for (const name of elements) await page.selectOption("#choose", name);
  await page.waitForTimeout(4000);
  await page.evaluate(() => scrollTo(0, 0));
  await photograph("look");
}

try {
  await page.goto(address);
  await { live, log, look }[scene]();
  assert.deepEqual(complaints, []);
} catch (error) {
  await page.screenshot({ path: "failed.png" });
  throw error;
} finally {
  await browser.close();
}
