// A user's program, which is only type-checked. It gives the least and the most that each call takes.
import { createElement, createRef } from "react";
import * as usd from "stagevoice";
import { StageVoiceElement } from "stagevoice/element";
import { StageViewer, type StageViewerHandle } from "stagevoice/react";
import { type LoadedStage, StageLoader } from "stagevoice/three";
import { LoadingManager, Raycaster, Scene } from "three";

declare function text(...values: string[]): void;
declare function count(...values: number[]): void;

const choice: usd.VariantSelection = { path: "/Workshop/Wheel", set: "wood", variant: "ash" };
const options = {
  variants: [choice],
  variantFallbacks: { lod: ["high"] },
  limits: { prims: usd.DEFAULT_LIMITS.prims * 2 },
  allowedOrigins: ["https://cdn.example"],
};
const reader: usd.AssetReader = {
  read: (path) => Promise.reject(new usd.UsdError({ code: "file-missing", message: path })),
};

await usd.openStage(new URL("https://cdn.example/workshop.usda"));
const stage = await usd.openStage("workshop.usda", {
  ...options,
  reader,
  onProgress: ({ loaded, total }) => count(loaded, total),
});
await stage.selectVariant(choice);
count((await stage.readAsset(new usd.AssetPath("hum.wav").identifier)).length, stage.timeCodesPerSecond);
text(stage.identifier, ...stage.layers, stage.primAt("/Workshop")?.name ?? "");
for (const { code, severity, message } of stage.diagnostics) text(code, severity, message);

const narration = usd.narrate(stage, "fr");
usd.narrate(stage, "fr", { spoilers: false });
text(narration.scene.label.text, narration.sceneAt().label.text, narration.sceneAt(1).label.text);
for (const cue of narration.cues) text(cue.path, cue.text, cue.speaker.text, cue.instance);
for (const prim of stage.traverse()) {
  text(prim.path, prim.name, prim.typeName, ...prim.propertyNames, ...prim.appliedSchemas);
  text(narration.label(prim).text, narration.words(prim, 1).label.text, narration.words(prim).priority);
  text(...(prim.relationship("material:binding")?.targets ?? []), ...prim.children.map(({ name }) => name));
  const attribute = prim.attribute("radius");
  for (const value of [prim.get("radius"), prim.get("radius", 1), attribute?.get(), attribute?.get(1, "held")]) {
    if (typeof value === "number") count(value, ...(attribute?.timeSamples ?? []));
    if (value instanceof usd.AssetPath) text(value.authored);
  }
}

await usd.describeStage(stage, narration, { time: 1, units: "imperial" });
for (const prim of (await usd.describeStage(stage, narration)).prims) text(prim.label, prim.generated);
await usd.auditStage(stage, { lang: "fr", wordingLang: "en" });
const { findings, coverage } = await usd.auditStage(stage);
for (const { message, why, fix } of findings) text(message, why, fix);
for (const { described, total } of coverage) count(described, total);

function show(loaded: LoadedStage) {
  const [hit] = new Raycaster().intersectObject(new Scene().add(loaded.scene));
  loaded.setTime(loaded.timeline.end);
  text(loaded.identify(hit)?.path ?? "", usd.narrate(loaded.stage, "en").lang);
  loaded.dispose();
}
const loader = new StageLoader(new LoadingManager()).setPath("scenes/").setOptions({}).setOptions(options);
loader.load("workshop.usda", show);
loader.parse(new ArrayBuffer(0), "", show);
show(await new StageLoader().loadAsync("workshop.usda"));
show(await loader.abort().parseAsync(new Uint8Array()));

function control(viewer: StageViewerHandle) {
  viewer.seek(1);
  viewer.select("/Workshop");
  viewer.select(null);
  viewer.play();
  viewer.pause();
}

const element: StageVoiceElement = document.querySelector("stage-voice") ?? new StageVoiceElement();
element.src = "workshop.usda";
element.lang = "fr";
element.time = 1;
element.prim = "/Workshop";
element.layout = "full";
element.editable = true;
element.allowedOrigins = options.allowedOrigins;
element.limits = options.limits;
element.src = element.time = element.prim = element.layout = element.allowedOrigins = element.limits = null;
element.addEventListener("load", ({ detail }) => text(detail.label, detail.description ?? ""));
element.addEventListener("error", ({ detail }) => text(detail.code, detail.message));
element.addEventListener("select", ({ detail }) => text(detail.path ?? "", detail.label ?? ""));
element.addEventListener("cue", ({ detail }) => count(detail.start, detail.end));
control(element);

const ref = createRef<StageViewerHandle>();
createElement(StageViewer, {});
createElement(StageViewer, {
  ref,
  className: "scene",
  style: { height: "30em" },
  src: "workshop.usda",
  lang: "fr",
  time: 1,
  prim: "/Workshop",
  layout: "compact",
  editable: true,
  allowedOrigins: options.allowedOrigins,
  limits: options.limits,
  onLoad: ({ timeline }) => count(timeline.start, timeline.end, timeline.timeCodesPerSecond),
  onError: ({ message }) => text(message),
  onSelect: ({ path }) => text(path ?? ""),
  onCue: (cue) => text(cue.text),
});
