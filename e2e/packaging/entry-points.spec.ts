import { expect } from "@playwright/test";
import ts from "typescript";
import { test } from "./support/installs.ts";

const names = (list) => list.trim().split(/\s+/);

/** The public surface, which is kept for good. */
const ENTRIES = {
  stagevoice: {
    values: names("AssetPath DEFAULT_LIMITS UsdError ask auditStage describeStage narrate openStage"),
    types: names(`
      Answer AskOptions
      AssetReader Attribute Audit AuditOptions Caption Coverage Cue Description DescriptionOptions Diagnostic
      Dictionary Finding Limits ListOp Narration OpenStageOptions Prim PrimDescription PrimWords Priority Property
      Relationship Stage Text Timeline Units Value VariantSelection VariantSet`),
  },
  "stagevoice/three": { values: ["StageLoader"], types: ["LoadedStage", "StageLoaderOptions"] },
  "stagevoice/react": {
    values: ["StageViewer"],
    types: names(
      "Cue Diagnostic LoadDetail SelectDetail StageViewerHandle StageViewerOptions StageViewerProps Timeline",
    ),
  },
  "stagevoice/element": {
    values: ["StageVoiceElement"],
    types: names("Cue Diagnostic LoadDetail SelectDetail StageVoiceEventMap Timeline"),
  },
};

const RESOLUTIONS = {
  bundler: { module: "esnext", moduleResolution: "bundler" },
  nodenext: { module: "nodenext", moduleResolution: "nodenext" },
};

/** Checks a file and each declaration of ours that it reaches, and gives the exports of its imports. */
async function check(project, settings, code) {
  await project.write({ "types.ts": code });
  const given = { strict: true, target: "es2022", types: [], ...settings };
  const { options } = ts.convertCompilerOptionsFromJson(given, project.path());
  const program = ts.createProgram([project.path("types.ts")], options);
  const ours = program
    .getSourceFiles()
    .filter(({ fileName }) => !/node_modules\/(?!stagevoice\/)/.test(fileName));
  expect(ours.length).toBeGreaterThan(1);
  const diagnostics = ours.flatMap((file) => ts.getPreEmitDiagnostics(program, file));
  expect(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options))).toBe("");
  const checker = program.getTypeChecker();
  const imports = program.getSourceFile(project.path("types.ts")).statements.filter(ts.isImportDeclaration);
  return imports.map(({ moduleSpecifier }) =>
    checker.getExportsOfModule(checker.getSymbolAtLocation(moduleSpecifier)).map(({ name }) => name),
  );
}

for (const [resolution, settings] of Object.entries(RESOLUTIONS)) {
  test(`each entry point's types resolve under ${resolution}, with these exports`, async ({ app }) => {
    const code = Object.keys(ENTRIES).map((entry, i) => `import * as entry${i} from "${entry}";`);
    const exported = await check(app, settings, code.join("\n"));
    expect(exported.map((found) => found.sort())).toEqual(
      Object.values(ENTRIES).map(({ values, types }) => [...values, ...types].sort()),
    );
  });

  test(`under ${resolution}, the library and the element need no peer's types, and hide internals`, async ({
    fromTarball,
  }) => {
    const code = `
      import { auditStage, narrate, openStage } from "stagevoice";
      import "stagevoice/element";
      document.querySelector("stage-voice")?.seek(1);
      const stage = await openStage("scene.usda");
      const { cues, words } = narrate(stage, "en");
      const nearest: string | undefined = words(stage.pseudoRoot).captions[0]?.chain[0]?.text;
      const counts: number[] = [cues.length, (await auditStage(stage)).findings.length];
      // @ts-expect-error
      stage.setOverrides;
      // @ts-expect-error
      stage.pseudoRoot.sourceAttribute;
      // @ts-expect-error
      stage.pseudoRoot.isSplitInstance;`;
    await check(fromTarball, settings, code);
  });
}

// Server rendering imports the component and the element too.
test("Node imports each entry point, and finds these values", async ({ app }) => {
  for (const [entry, { values }] of Object.entries(ENTRIES)) {
    expect(names(await app.node(`console.log(...Object.keys(await import("${entry}")))`))).toEqual(values);
  }
});
