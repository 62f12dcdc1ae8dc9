import { Blob } from "node:buffer";

/** Text layers as the user might have picked them. They get their `#usda` line here. */
export function pickedLayers(layers) {
  return new Map(Object.entries(layers).map(([path, text]) => [path, new Blob([`#usda 1.0\n${text}`])]));
}

/** A prim named Crowd whose children are Fan_1, Fan_2 and so on, then whatever `last` holds. */
export function crowd(count, last = "") {
  const fans = Array.from({ length: count }, (_, i) => `def "Fan_${i + 1}" {}`);
  return `def "Crowd" {\n${fans.join("\n")}\n${last}\n}`;
}

/** A clock with a cue on each time code, one a second. */
export function ticking(count) {
  const samples = Array.from({ length: count }, (_, i) => `${i}: "Tick ${i + 1}"`);
  return `(startTimeCode = 0; endTimeCode = ${count}; timeCodesPerSecond = 1)
def "Clock" { string semantics:captions:default.timeSamples = { ${samples.join(", ")} } }`;
}
