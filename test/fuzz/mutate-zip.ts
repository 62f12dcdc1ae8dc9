import { Zip, ZipDeflate, ZipPassThrough } from "fflate";
import { joined, mutateBytes, oddNumber, uint } from "./mutate-bytes.ts";

/** By a record's signature, the offset and width of each of its numbers. */
const RECORDS = {
  "PK\x03\x04": { 6: 2, 8: 2, 14: 4, 18: 4, 22: 4, 26: 2, 28: 2 },
  "PK\x01\x02": { 4: 2, 8: 2, 10: 2, 16: 4, 20: 4, 24: 4, 28: 2, 30: 2, 32: 2, 38: 4, 42: 4 },
  "PK\x05\x06": { 4: 2, 8: 2, 10: 2, 12: 4, 16: 4, 20: 2 },
};

/** As a streaming tool writes one, with each entry's sizes after its data. Names may repeat. */
export function streamedZip(entries, isDeflated = () => true) {
  const chunks = [];
  const zip = new Zip((_, chunk) => chunks.push(chunk));
  for (const [name, bytes, attributes] of entries) {
    const entry = isDeflated() ? new ZipDeflate(name, { level: 1 }) : new ZipPassThrough(name);
    zip.add(Object.assign(entry, { mtime: new Date(2020, 0, 1) }, attributes));
    entry.push(bytes, true);
  }
  zip.end();
  return joined(...chunks);
}

export function mutateZip(dice, zip) {
  const text = Buffer.from(zip).toString("latin1");
  const [signature, fields] = dice.pick(Object.entries(RECORDS));
  const records = [...text.matchAll(new RegExp(signature, "g"))].filter(
    ({ index }) => index + 22 <= zip.length,
  );
  if (records.length === 0 || dice.chance(0.25)) return mutateBytes(dice, zip);
  const [offset, width] = dice.pick(Object.entries(fields));
  const [at, from] = [dice.pick(records), dice.pick(records)].map(({ index }) => index + Number(offset));
  if (Math.max(at, from) + width > zip.length) return zip;
  // Another record's value makes entries overlap.
  const value = Buffer.from(zip).readUIntLE(from, width);
  const copy = zip.slice();
  copy.set(uint(dice.chance(0.3) ? value : oddNumber(dice, value, zip.length), width), at);
  return copy;
}
