// Listens on loopback, decodes what midge sends with node-mavlink, and prints each message as a line of JSON.
// It answers as an ArduCopter on the ground would, so that midge has something to command.
// usage: node read-mavlink.js PORT [SIGNING-KEY-HEX]
import { createServer } from "node:net";
import mavlink from "node-mavlink";

const { MavLinkPacketSplitter, MavLinkPacketParser, MavLinkProtocolV2, minimal, common } = mavlink;
const registry = { ...minimal.REGISTRY, ...common.REGISTRY };
const key = process.argv[3] && Buffer.from(process.argv[3], "hex");

const server = createServer((socket) => {
  const heartbeat = Object.assign(new minimal.Heartbeat(), { type: 2, autopilot: 3, baseMode: 1, customMode: 0, systemStatus: 3 });
  const position = new common.LocalPositionNed();
  const landed = Object.assign(new common.ExtendedSysState(), { landedState: 1 });
  const timeout = Object.assign(new common.ParamValue(), { paramId: "GUID_TIMEOUT", paramValue: 3, paramType: 9 });
  let sequence = 0;
  let time = Date.now();
  const send = (message) => {
    const protocol = new MavLinkProtocolV2(1, 1, key ? MavLinkProtocolV2.IFLAG_SIGNED : 0);
    const bytes = protocol.serialize(message, sequence++ & 255);
    time = Math.max(time + 1, Date.now());
    socket.write(key ? protocol.sign(bytes, 1, key, time) : bytes);
  };
  const timer = setInterval(() => [heartbeat, position, landed].forEach(send), 50);

  socket.pipe(new MavLinkPacketSplitter()).pipe(new MavLinkPacketParser()).on("data", (packet) => {
    const type = registry[packet.header.msgid];
    const value = packet.protocol.data(packet.payload, type);
    if (value.command === 176) heartbeat.customMode = value._param2;
    if (value.command === 400) heartbeat.baseMode |= 128;
    if (value.command === 22) [position.z, landed.landedState] = [-value._param7, 2];
    if (value.paramId === timeout.paramId) {
      timeout.paramValue = value.paramValue ?? timeout.paramValue;
      send(timeout);
    }
    const signed = key ? packet.signature?.matches(key) : undefined;
    console.log(JSON.stringify({ name: type.MSG_NAME, from: `${packet.header.sysid}/${packet.header.compid}`, signed, value }));
  });
  socket.on("error", () => {});
  socket.on("close", () => {
    clearInterval(timer);
    server.close();
  });
}).listen(Number(process.argv[2]), "127.0.0.1", () => console.error("listening"));
