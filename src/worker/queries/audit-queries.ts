import type { Audit, AuditContext, Undescribed } from "../../authoring/audit/index.ts";
import { runScheduled } from "../../scene/traversal/task.ts";
import type { Path, TimeCode } from "../../usd/index.ts";
import type { NarratedScene } from "../scene/narrated-scene.ts";
import { createScheduler } from "../scene/scheduler.ts";

/** Something that flashes more than three times in a second, from `time`. */
export interface Flash {
  readonly path: Path;
  readonly label: string;
  readonly time: TimeCode;
}

export interface AuditQueries {
  audit(wordingLang: string): Promise<Audit>;
  /** The nearest notable object with no label or description in `lang`; null is the untagged text. */
  nextUndescribed(from: Path | null, lang: string | null, direction: 1 | -1): Promise<Undescribed | null>;
  /** Earliest first. It reads the scene's data, so an empty list certifies nothing. */
  flashing(): Promise<readonly Flash[]>;
}

/** The code is downloaded on first use, and that for flashing apart, because listeners need it too. */
export function auditQueries(scene: () => NarratedScene): AuditQueries {
  const contexts = new WeakMap<NarratedScene, AuditContext>();
  return {
    async audit(wordingLang) {
      const { auditStage } = await import("../../authoring/audit/index.ts");
      const { stage, narration } = scene();
      return auditStage(stage, { lang: narration.lang, wordingLang, scheduler: createScheduler() });
    },
    async nextUndescribed(from, lang, direction) {
      const { nextUndescribed, auditContextOf, loadPhrases } = await import("../../authoring/audit/index.ts");
      const open = scene();
      await loadPhrases(open.narration.lang);
      const context = contexts.get(open) ?? auditContextOf(open.stage, open.narration.lang);
      contexts.set(open, context);
      return nextUndescribed(context, from, lang, direction);
    },
    async flashing() {
      const { findFlashing } = await import("../../authoring/audit/flashing/index.ts");
      const { stage, narration } = scene();
      const found = await runScheduled(findFlashing(stage, narration.timeline), createScheduler());
      return found.map(({ shown, time }) => ({
        path: shown.path,
        label: narration.label(shown).text,
        time,
      }));
    },
  };
}
