import type { Code } from "../../../../authoring/audit/findings/wording.ts";
import type { PlainKey } from "../../../core/messages/messages.ts";

const TITLES: Record<Code, PlainKey> = {
  "scene-label-missing": "auditSceneLabelMissing",
  "label-missing": "auditLabelMissing",
  "label-unhelpful": "auditLabelUnhelpful",
  "label-duplicate": "auditLabelDuplicate",
  "schema-not-applied": "auditSchemaNotApplied",
  "priority-invalid": "auditPriorityInvalid",
  "static-default-missing": "auditStaticDefaultMissing",
  "cue-too-fast": "auditCueTooFast",
  "cue-outside-timeline": "auditCueOutsideTimeline",
  "translation-missing": "auditTranslationMissing",
  "legacy-form": "auditLegacyForm",
  flashing: "auditFlashing",
  "scene-description-missing": "auditSceneDescriptionMissing",
  "label-too-long": "auditLabelTooLong",
  "attribute-unread": "auditAttributeUnread",
  "cues-hidden": "auditCuesHidden",
  "cues-missing": "auditCuesMissing",
  "fewer-cues": "auditFewerCues",
  "language-undeclared": "auditLanguageUndeclared",
};

/** The problems that the engine meets while reading a scene have none. */
export const TITLE_BY_CODE: ReadonlyMap<string, PlainKey> = new Map(Object.entries(TITLES));
