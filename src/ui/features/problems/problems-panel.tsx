import { CircleAlert, Info, TriangleAlert } from "lucide-react";
import { useState } from "react";
import { Panel } from "../../components/panel.tsx";
import { ProblemText } from "../../components/problem-text.tsx";
import { problemKey } from "../../core/problems/problem-list.ts";
import { useMessages, useSceneState } from "../../core/state/hooks.ts";

const ICONS = { error: CircleAlert, warning: TriangleAlert, info: Info };
const SHOWN_AT_ONCE = 50;

export function ProblemsPanel() {
  const { text } = useMessages();
  const problems = useSceneState((state) => state.problems);
  const [limit, setLimit] = useState(SHOWN_AT_ONCE);
  if (problems.length === 0) return null;
  return (
    <Panel name="problems" scrolls heading={text("problemsHeading", { count: problems.length })}>
      <ul className="panel-body">
        {problems.slice(0, limit).map((problem) => {
          const Icon = ICONS[problem.severity];
          return (
            <li key={problemKey(problem)}>
              <p className={`severity ${problem.severity}`}>
                <Icon aria-hidden />
                {text(problem.severity)}
              </p>
              <ProblemText problem={problem} />
            </li>
          );
        })}
      </ul>

      {problems.length > limit && (
        <button type="button" className="button" onClick={() => setLimit(limit + SHOWN_AT_ONCE)}>
          {text("problemsMore", { count: problems.length - limit })}
        </button>
      )}
    </Panel>
  );
}
