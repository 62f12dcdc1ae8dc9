/** The minor version of the crate format that brought each change. The major version has always been 0. */
export const SINCE = {
  packedRecords: 1,
  compressedTables: 4,
  arraysWithoutRank: 5,
  longArrays: 7,
  payloadOffsets: 8,
} as const;

export const NEWEST_VERSION = 16;
