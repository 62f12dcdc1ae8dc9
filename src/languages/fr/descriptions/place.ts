import type english from "../../en/descriptions/place.ts";
import type { Translated } from "../../en/file-types.ts";

export default {
  "place.within": "{name}, dans {whole}",
  "place.on": "Cet élément est sur {other}.",
  "place.inside": "Cet élément est dans {other}.",
  "place.above": "Cet élément est au-dessus de {other}.",
  "place.under": "Cet élément est sous {other}.",
  "place.beside": "Cet élément est à côté de {other}.",
  "place.region":
    "{region, select, middle_middle {Cet élément est au milieu de la scène.} other {En regardant la scène de face, cet élément est {region, select, front_left {devant, à gauche} front_middle {devant} front_right {devant, à droite} middle_left {à gauche} middle_right {à droite} back_left {au fond, à gauche} back_middle {au fond} other {au fond, à droite}}.}}",
  "place.fromView":
    "Cet élément est à {hour, plural, one {# heure} other {# heures}}{side, select, left {, un peu à gauche} right {, un peu à droite} other {}}{height, select, above {, au-dessus de votre regard} below {, en dessous de votre regard} other {}}, à une distance de {distance}.",
  "place.overhead":
    "Cet élément est juste {height, select, above {au-dessus} other {en dessous}} de vous, à une distance de {distance}.",
  "place.sighting":
    "{amount, select, least {au moins } other {}}{what}{amount, select, some { en partie} other {}}{depth, select, near { au premier plan} far { à l’arrière-plan} other {}}{side, select, left { à gauche} right { à droite} centre { au centre} other {}}",
  "place.inView": "Dans le champ : {things}.",
  "place.others": "{amount, select, least {au moins } other {}}{count, number} autres éléments",
  "place.nothingInView":
    "Il n’y a rien dans le champ.{way, select, left { La scène est à gauche.} right { La scène est à droite.} above { La scène est plus haut.} below { La scène est plus bas.} behind { La scène est derrière vous.} other {}}",
  "place.nothingDrawn": "Il n’y a rien dans le champ : la scène ne montre aucun objet.",
  "room.shows": "La scène montre {what}, avec {parts}.",
  "room.plain": "une pièce",
  "room.innerWalls": "des cloisons",
  "room.kind.kitchen": "{count, plural, one {une cuisine} other {# cuisines}}",
  "room.kind.bedroom": "{count, plural, one {une chambre} other {# chambres}}",
  "room.kind.bathroom": "{count, plural, one {une salle de bains} other {# salles de bains}}",
  "room.kind.livingroom": "{count, plural, one {un salon} other {# salons}}",
  "room.kind.diningroom": "{count, plural, one {une salle à manger} other {# salles à manger}}",
  "room.kind.office": "{count, plural, one {un bureau} other {# bureaux}}",
  "room.kind.classroom": "{count, plural, one {une salle de classe} other {# salles de classe}}",
  "room.walls": "{count, plural, one {un mur} other {# murs}}",
  "room.opening.door": "{count, plural, one {une porte} other {# portes}}",
  "room.opening.doorway": "{count, plural, one {un passage} other {# passages}}",
  "room.opening.window": "{count, plural, one {une fenêtre} other {# fenêtres}}",
  "room.opening.opening": "{count, plural, one {une ouverture} other {# ouvertures}}",
  "room.floor": "Le sol mesure environ {length} sur {width}.",
  "room.extent": "Au plus large, l’ensemble mesure environ {length} sur {width}.",
  "room.contents": "On y trouve {things}.",
  "room.unnamed": "On y trouve d’autres éléments, que le fichier ne nomme pas.",
  "room.also": "La scène montre aussi {things}.",
  "room.atWall": "Contre {wall} : {things}.",
  "room.against": "Cet élément est contre {wall}.",
  "room.inCorner": "Cet élément est dans un coin.",
  "room.inCornerOf": "Cet élément est dans le coin entre {wall} et {other}.",
  "room.someWall": "un mur",
  "room.wallAt":
    "{side, select, left {le mur de gauche} right {le mur de droite} front {le mur de devant} other {le mur du fond}}",
  "room.wallWith.door": "le mur {count, plural, one {de la porte} other {des portes}}",
  "room.wallWith.doorway": "le mur {count, plural, one {du passage} other {des passages}}",
  "room.wallWith.opening": "le mur {count, plural, one {de l’ouverture} other {des ouvertures}}",
  "room.wallWith.window": "le mur {count, plural, one {de la fenêtre} other {des fenêtres}}",
} satisfies Translated<typeof english>;
