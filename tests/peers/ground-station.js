// A ground station built on node-mavlink, on a link that loses a fifth of its packets each way. It uploads a mission, a fence
// and a rally point, reads them back, changes a parameter, arms, starts the mission, follows it to its end and disarms.
// It listens on loopback, as QGroundControl does, and prints what it saw as JSON.
// usage: node ground-station.js PORT SEED PARAMETER [SIGNING-KEY-HEX]
import assert from "node:assert/strict";
import { createSocket } from "node:dgram";
import { EventEmitter } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import mavlink from "node-mavlink";

const { MavLinkPacketSplitter, MavLinkPacketParser, MavLinkProtocolV2, minimal, common } = mavlink;
const [port, seed, parameter, keyHex] = process.argv.slice(2);
const key = keyHex && Buffer.from(keyHex, "hex");
const registry = { ...minimal.REGISTRY, ...common.REGISTRY };
const LOSS = 0.2;
const METRES_PER_UNIT = 0.011132; // of latitude, in 1e-7 degrees

const seen = { passed: 0, dropped: 0, texts: [], items: [] };
let state = Number(seed);
function lost() {
  state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
  const drop = state / 2 ** 32 < LOSS;
  seen[drop ? "dropped" : "passed"]++;
  return drop;
}

const socket = createSocket("udp4");
const splitter = new MavLinkPacketSplitter();
const heard = new EventEmitter();
let vehicle;
socket.on("message", (bytes, sender) => {
  vehicle = sender;
  splitter.write(bytes);
});
splitter.pipe(new MavLinkPacketParser()).on("data", (packet) => {
  assert.deepEqual([packet.header.sysid, packet.header.compid], [1, 1]);
  assert(!key || packet.signature.matches(key));
  const type = registry[packet.header.msgid];
  if (type && !lost()) heard.emit(type.MSG_NAME, packet.protocol.data(packet.payload, type));
});
heard.on("STATUSTEXT", ({ text }) => seen.texts.push(text));

let sequence = 0;
let time = 0;
function send(Type, fields) {
  const protocol = new MavLinkProtocolV2(255, 190, key ? MavLinkProtocolV2.IFLAG_SIGNED : 0);
  const message = Object.assign(new Type(), { targetSystem: 1, targetComponent: 1 }, fields);
  const bytes = protocol.serialize(message, sequence++ & 255);
  time = Math.max(time + 1, Date.now());
  if (vehicle && !lost()) socket.send(key ? protocol.sign(bytes, 1, key, time) : bytes, vehicle.port, vehicle.address);
}

/** The next message of a name that passes a test. `ask` is repeated until then. */
function until(name, test = () => true, ask = () => {}) {
  return new Promise((resolve) => {
    const timer = setInterval(ask, 150);
    heard.on(name, function listener(message) {
      if (!test(message)) return;
      clearInterval(timer);
      heard.off(name, listener);
      resolve(message);
    });
    ask();
  });
}

async function upload(missionType, items) {
  let last = () => send(common.MissionCount, { missionType, count: items.length });
  const answer = (request) => {
    if (request.missionType !== missionType) return;
    last = () => send(common.MissionItemInt, { ...items[request.seq], seq: request.seq, missionType });
    last();
  };
  heard.on("MISSION_REQUEST_INT", answer);
  const ack = await until("MISSION_ACK", (m) => m.missionType === missionType, () => last());
  heard.off("MISSION_REQUEST_INT", answer);
  assert.equal(ack.type, 0, seen.texts.join("\n"));
}

async function readBack(missionType, items) {
  const ours = (m) => m.missionType === missionType;
  const { count } = await until("MISSION_COUNT", ours, () => send(common.MissionRequestList, { missionType }));
  assert.equal(count, items.length);
  for (const [seq, item] of items.entries()) {
    const ask = () => send(common.MissionRequestInt, { seq, missionType });
    const back = await until("MISSION_ITEM_INT", (m) => ours(m) && m.seq === seq, ask);
    assert.deepEqual(Object.fromEntries(Object.keys(item).map((name) => [name, back[name]])), item);
  }
  send(common.MissionAck, { type: 0, missionType });
}

let tries;
async function command(number, first = 0) {
  tries = 0;
  const ask = () => send(common.CommandLong, { command: number, confirmation: tries++ & 255, _param1: first });
  return (await until("COMMAND_ACK", (m) => m.command === number && m.result !== 5, ask)).result;
}

/** The whole list, with its gaps asked for by index. */
async function parameters() {
  const all = [];
  heard.on("PARAM_VALUE", (m) => (all[m.paramIndex] = m));
  const { paramCount } = await until("PARAM_VALUE", undefined, () => send(common.ParamRequestList, {}));
  await sleep(12 * paramCount);
  while (Object.keys(all).length < paramCount) {
    for (let paramIndex = 0; paramIndex < paramCount; paramIndex++) {
      if (!all[paramIndex]) send(common.ParamRequestRead, { paramIndex, paramId: "" });
    }
    await sleep(100);
  }
  return new Map(all.map((m) => [m.paramId, m.paramValue]));
}

setTimeout(() => assert.fail(`no end after 2 minutes: ${JSON.stringify(seen)}`), 120_000).unref();
socket.bind(Number(port), "127.0.0.1", () => console.error("listening"));
const beating = setInterval(() => send(minimal.Heartbeat, { type: 6, autopilot: 8 }), 500);

const heartbeat = await until("HEARTBEAT");
assert.equal(heartbeat.baseMode & 128, 0);
seen.type = heartbeat.type;
const home = await until("HOME_POSITION");
const eastward = METRES_PER_UNIT * Math.cos((home.latitude / 1e7) * (Math.PI / 180));
const metresOff = (position, place) => Math.hypot((position.lat - place.x) * METRES_PER_UNIT, (position.lon - place.y) * eastward);
const at = (command, north, east, more) => ({
  ...{ command, frame: 3, param1: 0, param2: 0, param3: 0, param4: NaN, z: 0, autocontinue: 1 },
  x: home.latitude + Math.round(north / METRES_PER_UNIT),
  y: home.longitude + Math.round(east / eastward),
  ...more,
});
const speed = at(178, 0, 0, { frame: 2, param1: 1, param2: 1.75, x: 0, y: 0 });
const lists = [[at(16, 4, 0), speed, at(16, 7, 2), at(16, 8, 6)], [at(5003, 0, 0, { param1: 60 })], [at(5100, -5, 0)]];
for (const [type, items] of lists.entries()) await upload(type, items);
for (const [type, items] of lists.entries()) await readBack(type, items);

const values = await parameters();
seen.parameters = values.size;
seen.value = Math.fround(values.get(parameter) * 1.25);
const set = () => send(common.ParamSet, { paramId: parameter, paramValue: seen.value, paramType: 9 });
await until("PARAM_VALUE", (m) => m.paramId === parameter && m.paramValue === seen.value, set);

assert.equal(await command(400, 1), 0, seen.texts.join("\n"));
await until("HEARTBEAT", (m) => m.baseMode & 128);
await sleep(1500);
seen.movedBeforeStart = metresOff(await until("GLOBAL_POSITION_INT"), at(16, 0, 0));
heard.on("MISSION_CURRENT", ({ seq }) => seq === seen.items.at(-1) || seen.items.push(seq));
// In lockstep the whole mission can pass before a start whose answer was lost is repeated. The repeat then fails (4),
// and the finished mission below shows that the first was taken.
const started = await command(300);
assert(started === 0 || (started === 4 && tries > 1), seen.texts.join("\n"));
await until("MISSION_CURRENT", (m) => m.missionState === 5);
heard.removeAllListeners("MISSION_CURRENT");
seen.missedEndBy = metresOff(await until("GLOBAL_POSITION_INT"), lists[0].at(-1));

// A plain disarm is taken only once it has come to rest.
while ((await command(400, 0)) !== 0) await sleep(200);
console.log(JSON.stringify(seen));
clearInterval(beating);
socket.close();
