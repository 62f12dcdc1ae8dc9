interface Component {
  /** Its blocks across and down one unit of the scan. */
  readonly across: number;
  readonly down: number;
  /** What one step of a block's first coefficient adds to the block's mean. */
  readonly step: number;
  readonly meanCodes: Uint16Array;
  /** Undefined in a progressive scan, which has only the means. */
  readonly detailCodes: Uint16Array | undefined;
}

export interface FirstScan {
  readonly width: number;
  readonly height: number;
  readonly components: readonly Component[];
  readonly restartInterval: number;
  readonly data: Uint8Array;
}

const MARKER = {
  huffman: 0xc4,
  progressive: 0xc2,
  scan: 0xda,
  quantisation: 0xdb,
  restart: 0xdd,
  adobe: 0xee,
};
const FRAMES = [0xc0, 0xc1, MARKER.progressive];

const wordAt = (bytes: Uint8Array, at: number) => ((bytes[at] ?? 0) << 8) | (bytes[at + 1] ?? 0);

/** For any next 16 bits, the length of the code that they start with, then its symbol in the low byte. */
function readHuffmanTables(segment: Uint8Array, into: Map<number, Uint16Array>): boolean {
  for (let at = 0; at + 17 <= segment.length; ) {
    const name = segment[at] ?? 0;
    // A table takes 17 bytes to name and 128 kilobytes to build, and encoders name each once before a scan.
    if (into.has(name)) return false;
    const codes = new Uint16Array(1 << 16);
    into.set(name, codes);
    const counts = segment.subarray(at + 1, at + 17);
    at += 17;
    let filled = 0;
    for (const [shorter, count] of counts.entries()) {
      const span = 1 << (15 - shorter);
      for (let code = 0; code < count; code++, filled += span)
        codes.fill(((shorter + 1) << 8) | (segment[at++] ?? 0), filled, filled + span);
    }
  }
  return true;
}

function readFirstQuantisers(segment: Uint8Array, into: Map<number, number>): void {
  for (let at = 0; at < segment.length; ) {
    const kind = segment[at] ?? 0;
    into.set(kind & 15, kind >> 4 ? wordAt(segment, at + 1) : (segment[at + 1] ?? 0));
    at += kind >> 4 ? 129 : 65;
  }
}

/** Undefined unless it is 8-bit grey or YCbCr, and its first scan holds every component's means. */
export function readFirstScan(bytes: Uint8Array): FirstScan | undefined {
  const [tables, quantisers] = [new Map<number, Uint16Array>(), new Map<number, number>()];
  const segments = new Map<number, Uint8Array>();
  let at = 2;
  while (!segments.has(MARKER.scan)) {
    const [marker = 0, end] = [bytes[at + 1], at + 2 + wordAt(bytes, at + 2)];
    if (bytes[at] !== 0xff) return undefined;
    const segment = bytes.subarray(at + 4, end);
    if (marker === MARKER.huffman && !readHuffmanTables(segment, tables)) return undefined;
    if (marker === MARKER.quantisation) readFirstQuantisers(segment, quantisers);
    else segments.set(marker, segment);
    at = end;
  }
  const [frame, scan] = [
    FRAMES.map((marker) => segments.get(marker)).find(Boolean),
    segments.get(MARKER.scan),
  ];
  const count = frame?.[5] ?? 0;
  const isRgb = count === 3 && (segments.get(MARKER.adobe)?.[11] === 0 || frame?.[6] === "R".charCodeAt(0));
  if (frame?.[0] !== 8 || scan?.[0] !== count || ![1, 3].includes(count) || isRgb) return undefined;

  const isProgressive = segments.has(MARKER.progressive);
  const droppedBits = (scan[3 + count * 2] ?? 0) & 15;
  const components: Component[] = [];
  for (let i = 0; i < count; i++) {
    // A lone component is stored block by block, whatever its sampling says.
    const [sampling = 0, chosen = 0] = [count === 1 ? 0x11 : frame[7 + i * 3], scan[2 + i * 2]];
    const [meanCodes, quantiser] = [tables.get(chosen >> 4), quantisers.get(frame[8 + i * 3] ?? 0)];
    const detailCodes = isProgressive ? undefined : tables.get(16 | (chosen & 15));
    if (!meanCodes || !quantiser || !(isProgressive || detailCodes)) return undefined;
    const step = (quantiser << droppedBits) / 8;
    components.push({ across: sampling >> 4, down: sampling & 15, step, meanCodes, detailCodes });
  }
  const restartInterval = wordAt(segments.get(MARKER.restart) ?? new Uint8Array(), 0);
  return {
    width: wordAt(frame, 3),
    height: wordAt(frame, 1),
    components,
    restartInterval,
    data: bytes.subarray(at),
  };
}
