import type english from "../../en/descriptions/arrangement.ts";
import type { Translated } from "../../en/file-types.ts";

const PART = "{part, select, row {rangée} column {colonne} other {couche}}";
const FROM =
  "en partant {side, select, left {de la gauche} right {de la droite} top {du haut} bottom {du bas} front {de l’avant} other {du fond}}";
const at = (name: string) =>
  `{${name}, select, left {à gauche} right {à droite} top {en haut} bottom {en bas} front {à l’avant} back {au fond} other {au milieu}}`;

export default {
  "arrangement.pair":
    "{direction, select, across {de gauche à droite} up {à la verticale} other {de l’avant vers le fond}}",
  "arrangement.mirrored": "en paire, de part et d’autre",
  "arrangement.row":
    "{form, select, sloping {sur une ligne en pente} diagonal {en rangée oblique} other {{direction, select, across {en rangée de gauche à droite} up {en colonne verticale} other {en rangée de l’avant vers le fond}}}}",
  "arrangement.stack": "en pile",
  "arrangement.grid":
    "{direction, select, up {en grille verticale de {rows, number} rangées} other {{rows, plural, =2 {en 2 rangées} other {en grille de # rangées}}}} de {columns, number}",
  "arrangement.block": "en {layers, number} couches de {rows, number} sur {columns, number}",
  "arrangement.corners":
    "aux coins d’un {form, select, square {carré} other {rectangle}}{direction, select, up { vertical} other {}}",
  "arrangement.eachCorner": "aux quatre coins",
  "arrangement.triangle": "en triangle{lie, select, upright { vertical} other {}}",
  "arrangement.ring": "en cercle{lie, select, upright { vertical} tilted { incliné} other {}}",
  "arrangement.arc": "en arc{lie, select, upright { vertical} tilted { incliné} other {}}",
  "arrangement.clusters":
    "{count, plural, one {en un amas} other {{each, plural, =0 {en {count, number} amas} other {en {count, number} groupes de #}}}}",
  "arrangement.except": "{pattern}, avec {exceptions}",
  "arrangement.gaps": "{count, plural, one {une place vide} other {# places vides}}",
  "arrangement.outOfLine": "{count, plural, one {un élément} other {# éléments}} hors de la ligne",
  "arrangement.outOfPlace": "{count, plural, one {un élément décalé} other {# éléments décalés}}",
  "arrangement.central": "{count, plural, one {un élément} other {# éléments}} au centre",
  "arrangement.oddSize": "un élément plus {size, select, larger {grand} other {petit}} que les autres",
  "arrangement.copies": "Les exemplaires sont {pattern}.",
  "arrangement.oddColour": "Un élément est de couleur {colour}, et les autres de couleur {usual}.",
  "arrangement.oddColourAt": "L’élément {where} est de couleur {colour}, et les autres de couleur {usual}.",
  "arrangement.line": `la ${PART} {side, select, left {de gauche} right {de droite} top {du haut} bottom {du bas} front {de devant} back {du fond} other {du milieu}}`,
  "arrangement.nthLine": `la {nth, number}e ${PART} ${FROM}`,
  "arrangement.side": at("side"),
  "arrangement.nth": `en {nth, number}e position ${FROM}`,
  "arrangement.corner": `${at("first")} ${at("second")}`,
  "arrangement.centre": "au centre",
  "arrangement.inRow": "dans {row}, {along}",
  "arrangement.inColumn": "dans {row} et {column}",
  "arrangement.inLayer": "dans {layer}, dans {row}, {along}",
  "arrangement.place":
    "{kind, select, grid {Cet élément est {where}.} few {Sur les {count, number}, c’est l’élément {where}.} cluster {Cet élément est dans le groupe de {count, number} {where}.} other {Dans {kind, select, row {une rangée} column {une colonne} stack {une pile} other {un cercle}} de {count, number}, cet élément est {where}.}}",
  "arrangement.within": "Dans {whole}, cet élément est {where}.",
  "arrangement.stray":
    "{way, select, centre {Cet élément est au centre du cercle.} inside {Cet élément est à l’écart, à l’intérieur du cercle.} outside {Cet élément est à l’écart, à l’extérieur du cercle.} other {Cet élément est à l’écart, {way, select, left {plus à gauche} right {plus à droite} top {plus haut} bottom {plus bas} front {plus en avant} other {plus en arrière}} que {kind, select, row {les autres} column {les autres} other {la place la plus proche}}.}}",
  "arrangement.isOddSize":
    "Sa taille est plus {size, select, larger {grande} other {petite}} que celle des autres.",
} satisfies Translated<typeof english>;
