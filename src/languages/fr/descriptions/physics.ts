import type english from "../../en/descriptions/physics.ts";
import type { Translated } from "../../en/file-types.ts";

export default {
  "physics.joint.revolute": "{count, plural, one {une charnière} other {# charnières}}",
  "physics.joint.prismatic": "{count, plural, one {une glissière} other {# glissières}}",
  "physics.joint.spherical": "{count, plural, one {une rotule} other {# rotules}}",
  "physics.joint.distance": "{count, plural, one {une attache} other {# attaches}}",
  "physics.joint.fixed": "{count, plural, one {une liaison fixe} other {# liaisons fixes}}",
  "physics.joint.generic": "{count, plural, one {une liaison sur mesure} other {# liaisons sur mesure}}",
  "physics.joint.other": "{count, plural, one {un couplage} other {# couplages}}",
  "physics.between": "{joint} entre {first} et {second}.",
  "physics.unattached": "{joint} qui ne relie rien.",
  "physics.world": "le décor",
  "physics.missing": "un élément manquant",
  "physics.joined": "{joint} fait le lien avec {other}.",
  "physics.manyJoints": "Liaisons avec d’autres éléments : {joints}.",
  "physics.group": "Un groupe qui contient {joints}.",
  "physics.overview":
    "La scène comporte {joints}, pour une simulation physique que cette visionneuse n’exécute pas.",
  "physics.turn.free":
    "La rotation est libre{axis, select, vertical { autour d’un axe vertical} horizontal { autour d’un axe horizontal} other { autour d’un axe incliné}}.",
  "physics.turn.oneStop":
    "La rotation se fait{axis, select, vertical { autour d’un axe vertical} horizontal { autour d’un axe horizontal} other { autour d’un axe incliné}}, avec une butée d’un côté.",
  "physics.turn.limited":
    "La rotation se fait{axis, select, vertical { autour d’un axe vertical} horizontal { autour d’un axe horizontal} other { autour d’un axe incliné}}, de {low, number} à {high, plural, one {# degré} other {# degrés}}.",
  "physics.turn.anyWay": "La rotation est libre dans tous les sens.",
  "physics.slide.free":
    "Le glissement se fait{axis, select, vertical { verticalement} horizontal { horizontalement} other { en biais}}, sans butée.",
  "physics.slide.oneStop":
    "Le glissement se fait{axis, select, vertical { verticalement} horizontal { horizontalement} other { en biais}}, avec une butée d’un côté.",
  "physics.slide.limited":
    "Le glissement se fait{axis, select, vertical { verticalement} horizontal { horizontalement} other { en biais}}, sur {length}.",
  "physics.slide.anyWay": "Le glissement est libre dans toutes les directions.",
  "physics.swing.round":
    "L’inclinaison va jusqu’à {high, plural, one {# degré} other {# degrés}} de son axe.",
  "physics.swing.oval":
    "L’inclinaison va jusqu’à {low, plural, one {# degré} other {# degrés}} de son axe dans un sens, et {high, number} dans l’autre.",
  "physics.swing.oneWay":
    "L’inclinaison va jusqu’à {low, plural, one {# degré} other {# degrés}} de son axe dans un sens, et elle est libre dans l’autre.",
  "physics.apart.any": "Sa longueur n’est pas limitée.",
  "physics.apart.atLeast": "Sa longueur est d’au moins {least}.",
  "physics.apart.atMost": "Sa longueur est d’au plus {most}.",
  "physics.apart.exactly": "Sa longueur reste de {most}.",
  "physics.apart.between": "Sa longueur reste entre {least} et {most}.",
  "physics.locked": "Le mouvement est bloqué.",
  "physics.disabled": "Cette liaison est désactivée.",
  "physics.driven": "Un moteur ou un ressort l’actionne.",
  "physics.breakable": "Cette liaison peut céder sous l’effort.",
  "physics.scene": "Les réglages d’une simulation physique, comme la gravité.",
  "physics.collisionGroup": "Une règle qui dit quels objets peuvent se heurter dans une simulation physique.",
  "physics.settings": "Des réglages pour une simulation physique.",
} satisfies Translated<typeof english>;
