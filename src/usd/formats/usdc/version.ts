// Versions of the crate format, by their minor number. The major number has always been 0.

/** OpenUSD reads the same range. */
export const OLDEST_VERSION = 4;
export const NEWEST_VERSION = 16;

export const SINCE = { arraysWithoutRank: 5, longArrays: 7, payloadOffsets: 8 } as const;
