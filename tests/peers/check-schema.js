// Validates configs against the JSON Schema with Ajv, and prints a line for each.
// usage: node check-schema.js SCHEMA CONFIG...
import { readFileSync } from "node:fs";
import Ajv from "ajv";
import { parse } from "yaml";

const validate = new Ajv({ strictTypes: false }).compile(JSON.parse(readFileSync(process.argv[2], "utf8")));
for (const file of process.argv.slice(3)) {
  console.log(validate(parse(readFileSync(file, "utf8"))) ? "valid" : `${file}: ${JSON.stringify(validate.errors[0])}`);
}
