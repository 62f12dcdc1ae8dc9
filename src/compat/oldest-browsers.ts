/** The targets of every build for browsers, and the versions that an older browser is told to get. */
export const OLDEST_BROWSERS = { chrome: "111", edge: "111", firefox: "115", safari: "16.4", ios: "16.4" };
