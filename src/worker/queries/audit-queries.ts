import type { Audit, AuditContext, Undescribed } from "../../authoring/audit/index.ts";
import { runScheduled } from "../../scene/traversal/task.ts";
import type { Path, TimeCode } from "../../usd/index.ts";
import type { OpenScene } from "../scene/narrated-scene.ts";
import { inSlices } from "../scene/scheduler.ts";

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
export function auditQueries(scene: () => OpenScene): AuditQueries {
  const subjects = new WeakMap<OpenScene, AuditContext>();
  return {
    async audit(wordingLang) {
      const { auditStage } = await import("../../authoring/audit/index.ts");
      const { stage, narration } = scene();
      return auditStage(stage, { lang: narration.lang, wordingLang, scheduler: inSlices() });
    },
    async nextUndescribed(from, lang, direction) {
      const { nextUndescribed, auditContextOf } = await import("../../authoring/audit/index.ts");
      const open = scene();
      const subject = subjects.get(open) ?? auditContextOf(open.stage, open.narration.lang);
      subjects.set(open, subject);
      return nextUndescribed(subject, from, lang, direction);
    },
    async flashing() {
      const { findFlashing } = await import("../../authoring/audit/flashing/index.ts");
      const { stage, narration } = scene();
      const found = await runScheduled(findFlashing(stage, narration.timeline), inSlices());
      return found.map(({ shown, time }) => ({
        path: shown.path,
        label: narration.label(shown).text,
        time,
      }));
    },
  };
}
