const SEQUENTIAL = 0;
const HAS_METADATA = 0x80;

/**
 * How many faces and points a Draco mesh says that it has, since the decoder allocates for them unasked and a few
 * bytes can claim millions. Undefined where the bytes are not a mesh in version 2.2, which is what glTF specifies.
 */
export function claimedCounts(bytes: Uint8Array): { faces: number; points: number } | undefined {
  if (String.fromCharCode(...bytes.subarray(0, 8)) !== "DRACO\x02\x02\x01") return undefined;
  let at = 11;
  const skip = (count: number) => {
    at += count;
  };
  const byte = () => bytes[at++] ?? 0;
  const varint = () => {
    let value = 0;
    for (let scale = 1, part = 0x80; part & 0x80 && scale < 2 ** 35; scale *= 128) {
      part = byte();
      value += (part & 0x7f) * scale;
    }
    return value;
  };
  // A block has named entries, and then named blocks.
  const skipMetadata = () => {
    for (let blocks = 1; blocks > 0 && at < bytes.length; ) {
      for (let entries = varint(); entries > 0 && at < bytes.length; entries--) {
        skip(byte());
        skip(varint());
      }
      blocks += varint() - 1;
      if (blocks > 0) skip(byte());
    }
  };
  if ((bytes[10] ?? 0) & HAS_METADATA) {
    for (let attributes = varint(); attributes > 0 && at < bytes.length; attributes--) {
      varint();
      skipMetadata();
    }
    skipMetadata();
  }
  if (bytes[8] === SEQUENTIAL) return { faces: varint(), points: varint() };
  // Edgebreaker names its traversal first.
  skip(1);
  return { points: varint(), faces: varint() };
}
