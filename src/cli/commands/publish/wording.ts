import { sentencesFor } from "../../../i18n/sentences.ts";

const en = {
  title: "{scene}: text version",
  kind: "Text version",
  openViewer: "Explore this scene in the viewer",
  outline: "Outline",
  noObjects: "The scene has no objects.",
  transcript: "Transcript",
  noCues: "Nothing in this scene is described over time.",
  time: "Time",
  speaker: "Object",
  words: "What happens",
  generated: "Generated: {words}",
  detail: "{name}: {words}",
  caption: "Caption: {words}",
  tags: "Tags: {words}",
  variant: "Variant of {name}: {words}",
  hidden: "Hidden at the start.",
  needsScript: "The viewer needs JavaScript, because it reads the scene in your browser.",
  needsServer:
    "The viewer can’t run from a file on your device, because browsers don’t let such a page read other files. Put this folder on a web server.",
  readText: "Read the scene’s outline and transcript",
};

const fr: typeof en = {
  title: "{scene}\u00a0: version texte",
  kind: "Version texte",
  openViewer: "Explorer cette scène dans la visionneuse",
  outline: "Plan",
  noObjects: "La scène ne contient aucun objet.",
  transcript: "Transcription",
  noCues: "Cette scène n’a pas de descriptions minutées.",
  time: "Temps",
  speaker: "Objet",
  words: "Ce qui se passe",
  generated: "Texte généré\u00a0: {words}",
  detail: "{name}\u00a0: {words}",
  caption: "Légende\u00a0: {words}",
  tags: "Étiquettes\u00a0: {words}",
  variant: "Variante de {name}\u00a0: {words}",
  hidden: "Objet masqué au début.",
  needsScript: "La visionneuse a besoin de JavaScript, car elle lit la scène dans votre navigateur.",
  needsServer:
    "La visionneuse ne peut pas fonctionner depuis un fichier de votre appareil, car les navigateurs empêchent une telle page de lire d’autres fichiers. Placez ce dossier sur un serveur web.",
  readText: "Lire le plan et la transcription de la scène",
};

export const siteWording = (lang: string) => sentencesFor<keyof typeof en>(lang, { en, fr });

export type SiteWording = ReturnType<typeof siteWording>;
