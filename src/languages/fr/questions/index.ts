import type { Translated } from "../../en/file-types.ts";
import type english from "../../en/questions/index.ts";

export { default as words } from "./words.ts";

const IS = "{who} {count, plural, one {est} other {sont}}";
const RELATION = `{relation, select, on {Sur} in {Dans} under {Sous} above {Au-dessus de} near {Près de} touching {Au contact de}
  left {Vu de face, à gauche de} right {Vu de face, à droite de} front {Devant} behind {Derrière}
  other {Entre}} {other}`;
const SIDE = `{side, select, left {À gauche du centre, vu de face} right {À droite du centre, vu de face}
  front {Dans la moitié avant} back {Dans la moitié arrière} top {En haut} bottom {En bas} other {Au centre}}`;
const PLACE = `{region, select, middle_left {sur la gauche} middle_right {sur la droite} front_middle {à l’avant} back_middle {au fond}
  front_left {à l’avant gauche} front_right {à l’avant droit} back_left {au fond à gauche}
  back_right {au fond à droite} other {au centre}} de la scène`;
const SECONDS = "{seconds, plural, one {# seconde} other {# secondes}}";
const EXAMPLES = "Essayez « combien de… », « où est… », « qu’y a-t-il sur… » ou « qu’est-ce qui bouge ».";

/** The same in French. A name from a file has no known gender, so no sentence agrees with one. */
export default {
  notUnderstood: `Cette question n’est pas comprise. ${EXAMPLES}`,
  wordNotUnderstood: `« {word} » n’est pas compris ici. ${EXAMPLES}`,
  help: "Demandez le nombre, la place, la taille, la distance ou la couleur des objets, ce qui est sur l’un d’eux ou à côté, ce qui bouge, ou ce qui se passe à un moment donné.",
  unanswerable:
    "La scène ne le dit pas. Elle ne donne que des noms, des formes, des couleurs, des positions et des mouvements.",
  respelt: "« {typed} » est lu comme « {word} ».",
  nothingSelected: "Rien n’est sélectionné : nommez l’objet.",
  noSuchThing: "Rien dans la scène ne correspond à cette description.",
  noPlace: "Cet élément n’est pas affiché à cet instant, et n’a donc ni position ni taille.",
  unnamed: "Rien dans la scène ne s’appelle « {word} ».",
  unnamedNo: "Non, rien dans la scène ne s’appelle « {word} ».",
  unnamedUnsure:
    "Rien ne s’appelle « {word} », mais les noms ne disent pas tout : la scène ne permet pas de répondre.",
  unnamedSimilar: "Rien ne s’appelle simplement « {word} ». Avec ce mot dans le nom : {things}.",
  unknownWord: "La scène ne dit pas si « {word} » s’applique à {things}.",
  measured: "Rien ne s’appelle « {word} », mais ceci a été mesuré : {words}",
  asWhole: "Dans l’ensemble : {words}",
  mentioned: "L’auteur dit de {who} : {words}",
  similar: "Hors de ce compte, avec ce mot dans le nom : {things}.",
  mayBeMore: "Certains objets n’ont pas de nom parlant, et ne sont pas comptés.",
  incomplete: "Une partie de la scène n’a pas été chargée : ce n’est peut-être pas tout.",
  unsure: "La scène ne permet pas de le dire pour {things}.",
  hidden: "Éléments masqués : {things}.",
  isHidden: "{who} {count, plural, one {n’est pas visible} other {ne sont pas visibles}} à cet instant.",
  within: "{name} dans {whole}",
  others: "{count, plural, one {# autre élément} other {# autres éléments}}",
  sampled: "Seuls les {count, number} premiers ont été examinés.",
  notListed: "{count, plural, one {# autre n’est pas détaillé} other {# autres ne sont pas détaillés}}.",
  yes: "Oui.",
  yesThese: "Oui : {things}.",
  no: "Non.",
  some: "Seulement {things}.",
  list: "{things}.",
  one: "Un seul élément : {things}.",
  total: "{count, number} en tout : {things}.",
  none: "Aucun.",
  noneOf: "Aucun sur {count, number}.",
  nothing: "Rien.",
  nothingSeparate:
    "Aucun objet distinct ne correspond, mais un seul objet peut représenter plusieurs choses.",
  nothingMoves: "Rien ne bouge.",
  uncounted: "La scène ne dit pas combien il y en a dans {things}.",
  related: `${RELATION} : {things}.`,
  relatedNothing: `${RELATION} : rien.`,
  relatedNoObject: `${RELATION} : aucun objet distinct.`,
  relatedOnlyParts: `${RELATION} : rien d’autre que ses propres parties.`,
  atSide: `${SIDE} : {things}.`,
  colour: `${IS} {cover, select, most {surtout de couleur} some {de plusieurs couleurs, avec des parties de couleur} other {de couleur}} {colours}{accented, select, yes {, avec des parties de couleur {accents}} other {}}.`,
  noColour: "La scène ne donne pas la couleur de {who}.",
  finish: "La surface de {who} est {finishes}.",
  shape: "{who} {count, plural, one {a} other {ont}} la forme d’{shape}.",
  form: "{who}{members, plural, one {} other {, chacun}} : {shape}.",
  noShape: "{who} {count, plural, one {n’a} other {n’ont}} pas de forme qui puisse être décrite.",
  material:
    "{who} {count, plural, one {a} other {ont}} {materialCount, plural, one {un matériau nommé} other {des matériaux nommés}} {materials}.",
  noMaterial: "La scène ne donne pas la matière de {who}.",
  parts:
    "{who} {count, plural, one {comprend} other {comprennent{members, plural, one {} other { chacun}}}} {things}.",
  noParts: "{who} {count, plural, one {n’a} other {n’ont}} pas de parties distinctes dans le fichier.",
  headed: "{who}{members, plural, one {} other {, chacun}} : {sentences}",
  extent:
    "{who} {count, plural, one {mesure} other {mesurent{members, plural, one {} other { chacun}}}} environ {length} {extent, select, height {de haut} width {de large} length {de long} other {d’épaisseur}}.",
  sides:
    "{who} {count, plural, one {mesure} other {mesurent{members, plural, one {} other { chacun}}}} environ {height} de haut et {width} de large.",
  noSize: "La scène ne permet pas de donner la taille de {who}.",
  unitsUnknown: "Le fichier n’indique pas d’unité : la taille réelle est inconnue.",
  unitsUnlikely: "C’est d’après l’unité du fichier, qui est peut-être fausse.",
  unitsAssumed: "Le fichier n’indique pas d’unité ; on suppose ici des centimètres.",
  theScene: "la scène",
  place: `${IS} {relation, select, on {sur {other}, } inside {dans {other}, } part {dans l’ensemble {other}, } other {}}${PLACE}.`,
  support: `${IS} {relation, select, on {sur} inside {dans} other {dans l’ensemble}} {other}.`,
  pattern: `${IS} {pattern}.`,
  noPattern: "Ni rangée, ni cercle, ni autre motif n’a été trouvé pour {who}.",
  noWhere: "La scène ne donne pas la position de {who}.",
  distance: "De {who} à {other}, il y a environ {length}, de centre à centre.",
  distanceWithGap:
    "De {who} à {other}, il y a environ {length}, de centre à centre, avec un écart d’au moins {gap}.",
  distanceToYou: "Du point de vue à {who}, il y a environ {length}.",
  ranked: `{members, plural, one {{nth, plural, =1 {L’élément le} other {Le #e élément le}}} other {À égalité, le{nth, plural, =1 {} other { #e}}}} {sign, select,
    more {plus {scale, select, height {haut} width {large} length {long} depth {épais} elevation {élevé} distance {éloigné} rightward {à droite} other {gros}}}
    other {{scale, select, height {moins haut} width {plus étroit} length {plus court} depth {plus mince} elevation {plus bas} distance {plus proche} rightward {plus à gauche} other {plus petit}}}
  }{members, plural, one { est} other { :}} {who}.`,
  still:
    "{who} {count, plural, one {ne bouge} other {ne bougent}} pas{isTimed, select, yes { à ce moment-là} other {}}.",
  carried: "{who} {count, plural, one {se déplace} other {se déplacent}} avec {other}.",
  noSuchMotion: "Rien de ce qui a été mesuré ne montre cela pour {who}.",
  slightMotion: "Une figure est animée, mais aucune de ses actions ne peut être décrite.",
  moreEvents: "Il y a {count, plural, one {# autre événement} other {# autres événements}}.",
  motionIncomplete: "Tous les mouvements n’ont pas été analysés.",
  cue: `À ${SECONDS} : {words}`,
  cueOf: `À ${SECONDS}, {who} : {words}`,
  timing:
    "{from, plural, =0 {Du début} one {De # seconde} other {De # secondes}} à {to, plural, one {# seconde} other {# secondes}}.",
  duration: `L’animation dure ${SECONDS}, soit {frames, plural, one {# image} other {# images}}.`,
  notAnimated: "La scène n’est pas animée.",
  quiet: "Rien ne bouge à ce moment-là.",
  author: "Le fichier indique comme auteur {words}.",
  noAuthor: "Le fichier ne nomme pas son auteur.",
  noMaker: "La scène ne dit pas qui a fait cela.",
  licence: "Le fichier indique comme licence {words}.",
  copyright: "Sa mention de droits d’auteur : {words}",
  noLicence: "Le fichier n’indique pas de licence.",
  title: "La scène s’appelle {words}.",
  authored: "{who} : {words}",
  generated: "Texte généré : {words}",
} satisfies Translated<typeof english>;
