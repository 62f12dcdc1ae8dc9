import type english from "../../en/descriptions/motion.ts";
import type { Translated } from "../../en/file-types.ts";

/** The ending that says when, which every timed sentence shares. */
const QUAND =
  "{order, select, inTurn { tour à tour} apart { à des moments différents} other {}}{when, select, at { à {to, plural, one {# seconde} other {# secondes}}} over { en {to, plural, one {# seconde} other {# secondes}}} span { entre {from, number} et {to, plural, one {# seconde} other {# secondes}}} other {}}";

export default {
  "motion.it": "cet élément",
  "motion.atLeast": "au moins {things}",
  "motion.rides": "Cet élément bouge avec {whole}.",
  "motion.andOthers": "{first} et {count, plural, one {# autre objet} other {# autres objets}}",
  "motion.more": "Il se passe aussi autre chose.",
  "motion.later": "{count, plural, one {Un autre événement suit} other {# autres événements suivent}}.",
  "motion.partial": "Il y a trop d’animation pour tout décrire.",
  "motion.limb":
    "{limb, select, leg {{count, plural, one {une patte} other {les pattes}}} humanLeg {{count, plural, one {une jambe} other {les jambes}}} arm {{count, plural, one {un bras} other {les bras}}} hand {{count, plural, one {une main} other {les mains}}} ear {{count, plural, one {une oreille} other {les oreilles}}} wing {{count, plural, one {une aile} other {les ailes}}} fin {{count, plural, one {une nageoire} other {les nageoires}}} head {la tête} neck {le cou} jaw {la mâchoire} tail {la queue} other {le corps}}",
  "motion.does.rise": `{who} {count, plural, one {monte} other {montent}} de {length}${QUAND}.`,
  "motion.does.fall": `{who} {count, plural, one {descend} other {descendent}} de {length}${QUAND}.`,
  "motion.does.slide": `{who} {count, plural, one {se déplace} other {se déplacent}} de {length} à l’horizontale${QUAND}.`,
  "motion.does.climb": `{who} {count, plural, one {se déplace} other {se déplacent}} de {length} en montant${QUAND}.`,
  "motion.does.descend": `{who} {count, plural, one {se déplace} other {se déplacent}} de {length} en descendant${QUAND}.`,
  "motion.does.riseAndFall": `{who} {count, plural, one {monte puis redescend} other {montent puis redescendent}}${QUAND}.`,
  "motion.does.fallAndRise": `{who} {count, plural, one {descend puis remonte} other {descendent puis remontent}}${QUAND}.`,
  "motion.does.bob": `{who} {count, plural, one {monte et descend} other {montent et descendent}} plusieurs fois${QUAND}.`,
  "motion.does.circle": `{who} {count, plural, one {décrit} other {décrivent}} un cercle${QUAND}.`,
  "motion.does.shuttle": `{who} {count, plural, one {va et vient} other {vont et viennent}}${QUAND}.`,
  "motion.does.goAndReturn": `{who} {count, plural, one {s’éloigne de {length} puis revient} other {s’éloignent de {length} puis reviennent}}${QUAND}.`,
  "motion.does.roam": `{who} {count, plural, one {se déplace puis revient} other {se déplacent puis reviennent}} au point de départ${QUAND}.`,
  "motion.does.wander": `{who} {count, plural, one {rejoint} other {rejoignent}} par un trajet indirect un point situé à {length}${QUAND}.`,
  "motion.does.move": `{who} {count, plural, one {bouge} other {bougent}}${QUAND}.`,
  "motion.does.turn": `{who} {count, plural, one {pivote} other {pivotent}} de {amount, plural, one {# degré} other {# degrés}}${QUAND}.`,
  "motion.does.spin": `{who} {count, plural, one {tourne} other {tournent}}{amount, plural, =0 { en continu} one { d’un tour complet} other { de # tours}}${QUAND}.`,
  "motion.does.rock": `{who} {count, plural, one {pivote} other {pivotent}} dans un sens puis dans l’autre${QUAND}.`,
  "motion.does.twist": `{who} {count, plural, one {pivote} other {pivotent}}${QUAND}.`,
  "motion.does.grow": `{who} {count, plural, one {grandit} other {grandissent}}${QUAND}.`,
  "motion.does.shrink": `{who} {count, plural, one {rétrécit} other {rétrécissent}}${QUAND}.`,
  "motion.does.pulse": `{who} {count, plural, one {grandit et rétrécit} other {grandissent et rétrécissent}}${QUAND}.`,
  "motion.does.stretch": `{who} {count, plural, one {change} other {changent}} de taille${QUAND}.`,
  "motion.does.deform": `{who} {count, plural, one {change} other {changent}} de forme${QUAND}.`,
  "motion.does.bend": `{who} {count, plural, one {se plie} other {se plient}}${QUAND}.`,
  "motion.does.moveLimbs": `{who} {count, plural, one {bouge} other {bougent}} {limbs}${QUAND}.`,
  "motion.does.stir": `{who} {count, plural, one {a} other {ont}} des parties qui bougent${QUAND}.`,
  "motion.does.appear": `{who} {count, plural, one {apparaît} other {apparaissent}}${QUAND}.`,
  "motion.does.vanish": `{who} {count, plural, one {disparaît} other {disparaissent}}${QUAND}.`,
  "motion.does.blink": `{who} {count, plural, one {apparaît et disparaît} other {apparaissent et disparaissent}} plusieurs fois${QUAND}.`,
  "motion.does.copiesRise": `{named, select, yes {Dans {who}, les copies montent} other {Ses copies montent}}${QUAND}.`,
  "motion.does.copiesFall": `{named, select, yes {Dans {who}, les copies descendent} other {Ses copies descendent}}${QUAND}.`,
  "motion.does.copiesMove": `{named, select, yes {Dans {who}, les copies bougent} other {Ses copies bougent}}${QUAND}.`,
  "motion.does.someCopiesMove": `{named, select, yes {Dans {who}, certaines copies bougent} other {Certaines de ses copies bougent}}${QUAND}.`,
  "motion.does.copiesChange": `{named, select, yes {Dans {who}, le nombre de copies varie} other {Le nombre de ses copies varie}}${QUAND}.`,
} satisfies Translated<typeof english>;
