import {
  type RenderFraming,
  readRenderPass,
  readRenderProduct,
  readRenderSettings,
  readRenderVar,
} from "../../scene/index.ts";
import { code, type FactContext, type FactSection, fact, phrase, worded } from "./fact.ts";
import type { Fact } from "./types.ts";

const POLICIES = {
  expandAperture: "factExpandAperture",
  cropAperture: "factCropAperture",
  adjustApertureWidth: "factAdjustWidth",
  adjustApertureHeight: "factAdjustHeight",
  adjustPixelAspectRatio: "factAdjustPixels",
} as const;

const CONTENTS = {
  color: "factColour",
  depth: "factDepth",
  normal: "factNormals",
  id: "factIds",
  unsupported: "factUnsupported",
} as const;

function framingFacts(framing: RenderFraming, { link }: FactContext): Fact[] {
  const { camera, resolution, pixelAspectRatio, conformPolicy, dataWindow } = framing;
  const [left, bottom, right, top] = dataWindow;
  const isWhole = left === 0 && bottom === 0 && right === 1 && top === 1;
  return [
    fact("factCamera", camera ? link(camera) : phrase("factNone")),
    fact("factResolution", phrase("factPixels", { width: resolution[0], height: resolution[1] })),
    fact("factPixelAspect", pixelAspectRatio !== 1 && phrase("factNumber", { value: pixelAspectRatio })),
    fact("factConform", worded(conformPolicy, POLICIES)),
    fact("factWindow", !isWhole && phrase("factWindowValue", { left, bottom, right, top })),
  ];
}

const SETTINGS: FactSection = {
  heading: "factsRenderSettings",
  appliesTo: (prim) => prim.isA("RenderSettings"),
  read(context) {
    const { prim, link } = context;
    const settings = readRenderSettings(prim);
    if (!settings) return [];
    const bindings = settings.materialBindingPurposes.map((name) => code(name) || phrase("factAllPurpose"));
    return [
      fact(
        "factUse",
        prim.stage.metadata("renderSettingsPrimPath") === prim.path && phrase("factStageSettings"),
      ),
      ...framingFacts(settings, context),
      fact("factIncludedPurposes", ...settings.includedPurposes.map(code)),
      fact("factBindingPurposes", ...bindings),
      fact("factProducts", ...settings.products.map(link)),
    ];
  },
};

const PRODUCT: FactSection = {
  heading: "factsRenderProduct",
  appliesTo: (prim) => prim.isA("RenderProduct"),
  read(context) {
    const product = readRenderProduct(context.prim);
    if (!product) return [];
    return [
      fact("factFile", code(product.productName)),
      fact("factKind", worded(product.productType, { raster: "factImage" })),
      ...framingFacts(product, context),
      fact("factVars", ...product.vars.map(context.link)),
    ];
  },
};

const VAR: FactSection = {
  heading: "factsRenderVar",
  appliesTo: (prim) => prim.isA("RenderVar"),
  read({ prim }) {
    const renderVar = readRenderVar(prim);
    if (!renderVar) return [];
    return [
      fact("factHolds", worded(renderVar.kind, CONTENTS)),
      fact("factSourceName", code(renderVar.sourceName)),
      fact("factSourceType", code(renderVar.sourceType)),
      fact("factDataType", code(renderVar.dataType)),
    ];
  },
};

/** Quoted where the bounds of an argument would otherwise be lost. */
const shownArgument = (argument: string) => (/^$|[\s"]/.test(argument) ? JSON.stringify(argument) : argument);

const PASS: FactSection = {
  heading: "factsRenderPass",
  appliesTo: (prim) => prim.isA("RenderPass"),
  read({ prim, link }) {
    const pass = readRenderPass(prim);
    if (!pass) return [];
    return [
      fact("factKind", code(pass.passType)),
      fact("factRenders", pass.renderSource && link(pass.renderSource)),
      fact("factInputPasses", ...pass.inputPasses.map(link)),
      fact("factFile", code(pass.fileName)),
      fact("factCommand", code(pass.command.map(shownArgument).join(" "))),
    ];
  },
};

export const RENDER_SECTIONS = [SETTINGS, PRODUCT, VAR, PASS];
