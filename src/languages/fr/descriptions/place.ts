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
} satisfies Translated<typeof english>;
