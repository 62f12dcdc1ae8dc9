/** Why the viewer isn’t running. Not ICU messages: each `{browser}` is only replaced by its oldest version. */
export default {
  "browser-unsupported":
    "This browser can’t run the StageVoice scene viewer. It needs at least Safari {safari}, Firefox {firefox}, or Chrome or Edge {chrome}. On an iPhone or iPad, it needs at least iOS {ios}.",
  "viewer-not-started":
    "The StageVoice scene viewer could not start. Check your connection and reload the page. It needs at least Safari {safari}, Firefox {firefox}, or Chrome or Edge {chrome}.",
};
