// Reads a log with Foxglove's own libraries, and prints each message as a line of JSON.
// usage: node read-mcap.js indexed|stream LOG
import { readFileSync } from "node:fs";
import { McapIndexedReader, McapStreamReader } from "@mcap/core";
import rosmsg from "@foxglove/rosmsg";
import serialization from "@foxglove/rosmsg2-serialization";

const [how, path] = process.argv.slice(2);
const bytes = readFileSync(path);
const decoders = new Map();

function print(message, channels, schemas) {
  const channel = channels.get(message.channelId);
  const schema = schemas.get(channel.schemaId);
  if (!decoders.has(schema.id)) {
    const definitions = rosmsg.parse(new TextDecoder().decode(schema.data), { ros2: true });
    decoders.set(schema.id, new serialization.MessageReader(definitions));
  }
  const value = decoders.get(schema.id).readMessage(message.data);
  const plain = (_, item) => (typeof item === "bigint" ? Number(item) : ArrayBuffer.isView(item) ? [...item] : item);
  console.log(JSON.stringify({ topic: channel.topic, type: schema.name, time: message.logTime, value }, plain));
}

if (how === "indexed") {
  const readable = {
    size: async () => BigInt(bytes.length),
    read: async (offset, size) => new Uint8Array(bytes.subarray(Number(offset), Number(offset + size))),
  };
  const reader = await McapIndexedReader.Initialize({ readable });
  let count = 0n;
  for await (const message of reader.readMessages({ validateCrcs: true })) {
    print(message, reader.channelsById, reader.schemasById);
    count++;
  }
  if (count !== reader.statistics.messageCount) throw new Error("the statistics count other messages than the index");
} else {
  const reader = new McapStreamReader({ validateCrcs: true });
  const known = { Channel: new Map(), Schema: new Map() };
  reader.append(new Uint8Array(bytes));
  for (let record; (record = reader.nextRecord()); ) {
    known[record.type]?.set(record.id, record);
    if (record.type === "Message") print(record, known.Channel, known.Schema);
  }
}
