import { markGenerated } from "../../core/playback/transport.ts";
import type { Feature } from "../../core/state/feature.ts";
import type { OpenScene } from "../../core/state/open-scene.ts";
import { isDrawingLargeScene } from "../../core/viewport/viewport-controller.ts";
import { PLAYBACK_COMMANDS } from "./commands.ts";
import { flashingGateOf } from "./flashing/flashing-gate.ts";
import { narrationOf } from "./narration/narration-controls.ts";
import { sceneSoundOf } from "./sound/scene-sound.ts";

/** Gives a scene with no authored cues generated ones. They are asked for after the tree, which never waits for them. */
function followGeneratedCues(scene: OpenScene): void {
  const { viewer } = scene;
  scene.query({
    key: () => [...scene.wordingKey, viewer.state.preferences.generatedCues],
    // Authored cues rule out generated ones, and so spare the describer's download.
    waits: () => scene.state.overview.cues.length > 0 || isDrawingLargeScene(scene),
    fetch: () => (viewer.state.preferences.generatedCues ? scene.queries.generatedCues() : []),
    onAnswer(generated) {
      if (generated.length + scene.state.cues.length === 0) return;
      const cues = generated.map((cue) => markGenerated(cue, viewer.state.messages));
      scene.store.setState({ cues });
      viewer.playback.update(scene.state.overview.timeline, cues);
    },
  });
}

export const playback: Feature = {
  commands: PLAYBACK_COMMANDS,
  start: narrationOf,
  openScene(scene) {
    followGeneratedCues(scene);
    sceneSoundOf(scene);
    flashingGateOf(scene);
  },
};
