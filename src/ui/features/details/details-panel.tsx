import { Camera, MousePointerClick } from "lucide-react";
import type { Detail } from "../../../narration/index.ts";
import type { PrimDetails } from "../../../worker/protocol/types.ts";
import { Heading } from "../../components/heading.tsx";
import { Panel } from "../../components/panel.tsx";
import { Words } from "../../components/words.tsx";
import { absence } from "../../core/problems/absence.ts";
import { liveLabels } from "../../core/selection/live-labels.ts";
import { useMessages, useScene, useSceneState } from "../../core/state/hooks.ts";
import { hasViewport, viewportOf } from "../../core/viewport/viewport-controller.ts";
import { Credits } from "./credits.tsx";
import { useDetails } from "./details-state.ts";
import { Fact, Facts, Group } from "./facts.tsx";
import { GeneratedDescription, GroupNote, RelatedPrims } from "./generated-details.tsx";
import { NodeGraphButton } from "./graph/node-graph-button.tsx";
import { InstanceStepper } from "./instance-stepper.tsx";
import { VariantSwitch } from "./variant-switch.tsx";

export function DetailsPanel() {
  const { text } = useMessages();
  const details = useSceneState((state) => state.details);
  const hasCredits = useSceneState(({ overview }) => Object.values(overview.credits).some(Boolean));
  return (
    <Panel name="details" scrolls heading={text("detailsHeading")}>
      {details ? (
        <Details prim={details} />
      ) : (
        <>
          {hasCredits && (
            <div className="panel-body">
              <Credits level={3} />
            </div>
          )}
          <p className="placeholder">
            <MousePointerClick aria-hidden />
            {text("detailsEmpty")}
          </p>
        </>
      )}
    </Panel>
  );
}

/** Where a purpose has both, its label ("Size", "Taille") heads its description. */
function Purpose({ purpose, label, description }: Detail) {
  const words = description ?? label;
  return (
    <Fact name={label && description ? <Words words={label} isName /> : purpose}>
      {words && <Words words={words} />}
    </Fact>
  );
}

function Details({ prim }: { prim: PrimDetails }) {
  const whyUndescribed = useSceneState((state) => absence("noDescription", state.problems));
  const { text } = useMessages();
  const active = useSceneState((_, scene) => scene.activeCues);
  const now = active.find(
    ({ path, kind, instance }) => path === prim.path && kind === "description" && instance === "default",
  );
  return (
    <div className="panel-body">
      <Heading level={3}>
        <Words words={liveLabels(active).get(prim.path) ?? prim.label} />
      </Heading>
      <GroupNote />
      {prim.description && (
        <p>
          <Words words={prim.description} />
        </p>
      )}
      {!prim.description && !now && <p className="muted">{text(whyUndescribed)}</p>}
      {now && now.text !== prim.description?.text && (
        <Group heading={text("nowHeading")}>
          <p>
            <Words words={now} />
          </p>
        </Group>
      )}
      <GeneratedDescription path={prim.path} />
      {prim.variantSets.length > 0 && (
        <Group heading={text("variantsHeading")}>
          {prim.variantSets.map((set) => (
            <VariantSwitch key={`${prim.path} ${set.name}`} prim={prim} set={set} />
          ))}
        </Group>
      )}
      {prim.details.length > 0 && (
        <Group heading={text("purposesHeading")}>
          <dl>
            {prim.details.map((detail) => (
              <Purpose key={detail.purpose} {...detail} />
            ))}
          </dl>
        </Group>
      )}
      {prim.captions.map((captions) => (
        <CaptionChain key={captions.instance} prim={prim} {...captions} />
      ))}
      {prim.tags.length > 0 && (
        <Group heading={text("tagsHeading")}>
          <dl>
            {prim.tags.map(({ taxonomy, tags }) => (
              <Fact key={taxonomy} name={taxonomy}>
                <ul className="tags">
                  {tags.map((tag) => (
                    <li key={tag}>{tag}</li>
                  ))}
                </ul>
              </Fact>
            ))}
          </dl>
        </Group>
      )}
      <RelatedPrims path={prim.path} />
      <NodeGraphButton path={prim.path} />
      <SchemaFacts prim={prim} />
      {prim.path.lastIndexOf("/") === 0 && <Credits level={4} />}
      <Group heading={text("primHeading")}>
        <dl>
          <Fact name={text("primPath")}>
            <code>{prim.path}</code>
          </Fact>
          {prim.typeName && <Fact name={text("primType")}>{prim.typeName}</Fact>}
        </dl>
      </Group>
    </div>
  );
}

function SchemaFacts({ prim: { path } }: { prim: PrimDetails }) {
  const scene = useScene();
  const { text } = useMessages();
  const facts = useDetails("facts", path);
  const canLookThrough = useSceneState(
    ({ views }) => hasViewport(scene.viewer) && views?.cameras.some((camera) => camera.path === path),
  );
  return (
    <>
      {canLookThrough && (
        <button
          type="button"
          className="button"
          onClick={() => viewportOf(scene.viewer).setView(scene, { kind: "camera", path })}
        >
          <Camera aria-hidden />
          {text("lookThrough")}
        </button>
      )}
      {facts && facts.instanceCount > 0 && <InstanceStepper key={path} {...facts} />}
      {facts?.groups.map((group) => (
        <Facts key={group.heading.key} {...group} />
      ))}
    </>
  );
}

function CaptionChain({ prim, instance, chain }: { prim: PrimDetails } & PrimDetails["captions"][number]) {
  const { text, rich } = useMessages();
  const labels = useSceneState((_, scene) => liveLabels(scene.activeCues));
  return (
    <Group
      heading={instance === "default" ? text("captionsHeading") : text("captionsNamedHeading", { instance })}
    >
      <ol className="chain">
        {chain.map((caption) => (
          <li key={caption.from}>
            <Words className="line" words={caption} />{" "}
            <span className="line muted">
              {caption.from === prim.path
                ? text("captionOwn")
                : rich("captionFrom", {
                    label: <Words key="label" words={labels.get(caption.from) ?? caption.fromLabel} />,
                  })}
            </span>
          </li>
        ))}
      </ol>
    </Group>
  );
}
