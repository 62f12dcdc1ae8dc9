const engine = ["usd", "scene", "narration", "authoring"];
const wording = ["cache", "i18n", "languages"];
/** Any folder may import these. */
const forAll = ["compat", "file-formats"];

/** What each folder of src/ may import from the others: whole, or only their types. */
const layers = {
  compat: { code: ["i18n", "languages"] },
  "file-formats": {},
  cache: {},
  i18n: { code: ["cache"] },
  languages: { code: ["cache", "i18n"] },
  usd: {},
  scene: { code: ["usd"] },
  narration: { code: [...wording, "usd", "scene"] },
  authoring: { code: [...wording, "usd", "scene", "narration"] },
  readers: { code: ["usd"] },
  worker: { code: [...engine, "readers"] },
  speech: { types: ["narration"] },
  render: { types: ["scene"] },
  ui: { code: [...wording, "worker/client", "speech", "render"], types: [...engine, "worker"] },
  loader: { code: [...engine, "readers", "render"] },
  cli: { code: [...wording, ...engine, "readers"] },
};

/** The only code that may use Node's APIs, or import code that does. */
const nodeOnly = ["cli", "node", "three-node", "readers/file-reader"];

const under = (folders) => `^src/(${folders.join("|")})[/.]`;

const directions = Object.entries(layers).flatMap(([folder, { code = [], types = [] }]) => [
  {
    name: `${folder}-imports`,
    from: { path: under([folder]) },
    to: { path: "^src/", pathNot: under([folder, ...forAll, ...code, ...types]) },
  },
  {
    name: `${folder}-imports-only-types`,
    from: { path: under([folder]) },
    to: { path: "^src/", pathNot: under([folder, ...forAll, ...code]), dependencyTypesNot: ["type-only"] },
  },
]);

/** The interface's layers, from the top. Each may import only those below it. */
const uiLayers = ["embed", "app", "features", "components", "core"];

const uiDirections = uiLayers.slice(1).map((layer, index) => ({
  name: `ui-${layer}-imports`,
  from: { path: under([`ui/${layer}`]) },
  to: { path: under(uiLayers.slice(0, index + 1).map((above) => `ui/${above}`)) },
}));

module.exports = {
  forbidden: [
    ...directions,
    ...uiDirections,
    {
      name: "features-stay-apart",
      from: { path: "^src/ui/features/([^/]+)/" },
      to: { path: "^src/ui/features/", pathNot: "^src/ui/features/$1/" },
    },
    { name: "usd-through-its-index", from: { pathNot: under(["usd"]) }, to: { path: "^src/usd/(?!index)" } },
    { name: "no-cycles", from: {}, to: { circular: true, viaOnly: { dependencyTypesNot: ["type-only"] } } },
    {
      name: "three-only-in-render",
      from: { pathNot: under(["render", "loader"]) },
      to: { path: "node_modules/(@types/)?three/" },
    },
    {
      name: "react-only-in-ui",
      from: { path: "^src/[^/]+/", pathNot: under(["ui"]) },
      to: { path: "node_modules/(@types/)?react" },
    },
    { name: "no-node-apis", from: { pathNot: under(nodeOnly) }, to: { dependencyTypes: ["core"] } },
    { name: "no-node-code", from: { pathNot: under(nodeOnly) }, to: { path: under(nodeOnly) } },
  ].map((rule) => ({ ...rule, severity: "error" })),
  options: {
    tsPreCompilationDeps: true,
    // A build replaces each module of scripts/decoders/, which reads the disk, with its decoder.
    doNotFollow: { path: "node_modules|^scripts/decoders/" },
    enhancedResolveOptions: {
      exportsFields: ["exports"],
      conditionNames: ["import", "production", "default"],
    },
  },
};
