import type { Translated } from "../en/file-types.ts";
import type english from "../en/site.ts";

export default {
  title: "{scene}\u00a0: version texte",
  kind: "Version texte",
  openViewer: "Explorer cette scène dans la visionneuse",
  outline: "Plan",
  notLoaded: "La scène est incomplète, et rien n’a été chargé pour cette section.",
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
  credit:
    "{field, select, title {Titre} author {Auteur} license {Licence} copyright {Droits d’auteur} other {Source}} : {words}",
  hidden: "Objet masqué au début.",
  needsScript: "La visionneuse a besoin de JavaScript, car elle lit la scène dans votre navigateur.",
  needsServer:
    "La visionneuse ne peut pas fonctionner depuis un fichier de votre appareil, car les navigateurs empêchent une telle page de lire d’autres fichiers. Placez ce dossier sur un serveur web.",
  readText: "Lire le plan et la transcription de la scène",
} satisfies Translated<typeof english>;
