import { ChevronDown, ChevronRight } from "lucide-react";
import { useId, useState } from "react";
import type { Finding } from "../../../../authoring/audit/findings/types.ts";
import type { Code } from "../../../../authoring/audit/findings/wording.ts";
import { Heading } from "../../../components/heading.tsx";
import { Pager } from "../../../components/pager.tsx";
import type { PlainKey } from "../../../core/messages/messages.ts";
import { problemKey } from "../../../core/problems/problem-list.ts";
import { useMessages, useViewer } from "../../../core/state/hooks.ts";
import { FindingItem } from "./finding-item.tsx";
import { useFocusKeeper } from "./use-focus-keeper.ts";

const PAGE_SIZE = 10;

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

/** The engine's own diagnostics have no title, so a code may be missing here. */
const TITLE_BY_CODE: ReadonlyMap<string, PlainKey> = new Map(Object.entries(TITLES));

/** The findings of one code. They share their reason and their remedy, so each is given once. */
export function FindingGroup({ findings }: { findings: readonly [Finding, ...Finding[]] }) {
  const { announcer } = useViewer();
  const { text } = useMessages();
  const [{ code, severity, why, fix }] = findings;
  const [isOpen, setOpen] = useState(severity === "error");
  const [wantedPage, setPage] = useState(0);
  const { area, fallback } = useFocusKeeper<HTMLButtonElement>();
  const id = useId();

  const total = findings.length;
  const lastPage = Math.floor((total - 1) / PAGE_SIZE);
  const page = Math.min(wantedPage, lastPage);
  const rangeOf = (at: number) => ({
    first: at * PAGE_SIZE + 1,
    last: Math.min(total, (at + 1) * PAGE_SIZE),
    total,
  });
  const turnTo = (to: number) => () => {
    setPage(to);
    announcer.status("audit", () => [text("pageRange", rangeOf(to))]);
  };
  const shown = findings.slice(page * PAGE_SIZE, (page + 1) * PAGE_SIZE);
  const titleKey = TITLE_BY_CODE.get(code);
  const title = titleKey ? text(titleKey) : text("auditOtherGroup", { code });

  return (
    <div ref={area} className={`finding-group ${severity}`}>
      <Heading level={3}>
        <button
          ref={fallback}
          type="button"
          aria-expanded={isOpen}
          aria-controls={id}
          onClick={() => setOpen(!isOpen)}
        >
          {isOpen ? <ChevronDown aria-hidden /> : <ChevronRight aria-hidden />}
          {text("auditGroup", { severity: text(severity), title, count: total })}
        </button>
      </Heading>
      <div id={id} className="finding-body" hidden={!isOpen}>
        <dl>
          <dt>{text("auditWhy")}</dt>
          <dd>{why}</dd>
          <dt>{text("auditFix")}</dt>
          <dd>{fix}</dd>
        </dl>
        {lastPage > 0 && (
          <Pager
            range={rangeOf(page)}
            labels={["auditPreviousPage", "auditNextPage"]}
            onPrevious={page > 0 ? turnTo(page - 1) : undefined}
            onNext={page < lastPage ? turnTo(page + 1) : undefined}
          />
        )}
        <ul aria-label={title}>
          {[...new Map(shown.map((finding) => [`${problemKey(finding)}${finding.time}`, finding]))].map(
            ([key, finding]) => (
              <FindingItem key={key} finding={finding} />
            ),
          )}
        </ul>
      </div>
    </div>
  );
}
