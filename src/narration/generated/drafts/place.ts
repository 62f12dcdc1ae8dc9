export const en = {
  "place.on": "It is on {other}.",
  "place.inside": "It is inside {other}.",
  "place.above": "It is above {other}.",
  "place.under": "It is under {other}.",
  "place.beside": "It is beside {other}.",
  "place.fromView":
    "It is at {hour} o’clock{side, select, left {, slightly left} right {, slightly right} other {}}{height, select, above {, above your line of sight} below {, below your line of sight} other {}}, {distance} away.",
  "place.overhead": "It is straight {height, select, above {above} other {below}} you, {distance} away.",
  "place.sighting":
    "{amount, select, some {some of } least {at least } other {}}{what}{depth, select, near { nearby} far { further back} other {}}{side, select, left { on the left} right { on the right} centre { in the centre} other {}}",
  "place.inView": "In view: {things}.",
  "place.others": "{amount, select, least {at least } other {}}{count, number} other things",
  "place.nothingInView":
    "Nothing is in view.{way, select, left { The scene is to the left.} right { The scene is to the right.} above { The scene is higher up.} below { The scene is lower down.} behind { The scene is behind you.} other {}}",
  "place.nothingDrawn": "Nothing is in view: the scene shows no objects.",
} as const;

export const fr = {
  "place.on": "Cet élément est sur {other}.",
  "place.inside": "Cet élément est dans {other}.",
  "place.above": "Cet élément est au-dessus de {other}.",
  "place.under": "Cet élément est sous {other}.",
  "place.beside": "Cet élément est à côté de {other}.",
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
};
