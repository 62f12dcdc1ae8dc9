import type english from "../../en/descriptions/motion.ts";
import type { Translated } from "../../en/file-types.ts";

/** The ending that says when, which every timed sentence shares. */
const QUAND =
  "{order, select, inTurn { tour à tour} apart { à des moments différents} other {}}{when, select, at { à {to, plural, one {# seconde} other {# secondes}}} over { en {to, plural, one {# seconde} other {# secondes}}} span { entre {from, number} et {to, plural, one {# seconde} other {# secondes}}} other {}}";
/** The same, for what goes on rather than gets done. */
const PENDANT = QUAND.replace("{ en {to", "{ pendant {to");
/** Which way a figure walks or runs, and how far. */
const TRAJET =
  "{way, select, backwards { à reculons} other {}}{place, select, travel { sur {length}} spot { sur place} other {}}";

export default {
  "motion.it": "cet élément",
  "motion.atLeast": "au moins {things}",
  "motion.rides": "Cet élément bouge avec {whole}.",
  "motion.andOthers": "{first} et {count, plural, one {# autre objet} other {# autres objets}}",
  "motion.figure":
    "{plan, select, biped {le personnage} quadruped {le quadrupède} other {un modèle articulé}}",
  "motion.objects": "{count, plural, one {# objet} other {# objets}}",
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
  "motion.does.flap": `{who} {count, plural, one {bat} other {battent}} des deux côtés comme des ailes${QUAND}.`,
  "motion.does.deform": `{who} {count, plural, one {change} other {changent}} de forme${QUAND}.`,
  "motion.does.bend": `{who} {count, plural, one {se plie} other {se plient}}${QUAND}.`,
  "motion.does.moveLimbs": `{who} {count, plural, one {bouge} other {bougent}} {limbs}${QUAND}.`,
  "motion.does.stir": `{who} {count, plural, one {a} other {ont}} des parties qui bougent${QUAND}.`,
  "motion.does.walk": `{who} {count, plural, one {marche} other {marchent}}${TRAJET}${PENDANT}.`,
  "motion.does.run": `{who} {count, plural, one {court} other {courent}}${TRAJET}${PENDANT}.`,
  "motion.does.step": `{who} {count, plural, one {fait} other {font}} des pas${TRAJET}${PENDANT}.`,
  "motion.does.jump": `{who} {count, plural, one {saute} other {sautent}}{amount, plural, one {} =2 { deux fois} other { plusieurs fois}}${QUAND}.`,
  "motion.does.land": `{who} {count, plural, one {retombe sur ses pieds} other {retombent sur leurs pieds}}${QUAND}.`,
  "motion.does.sitDown": `{who} {count, plural, one {s’assoit} other {s’assoient}}${QUAND}.`,
  "motion.does.sitUp": `{who} {count, plural, one {se redresse} other {se redressent}} en position assise${QUAND}.`,
  "motion.does.standUp": `{who} {count, plural, one {se lève} other {se lèvent}}${QUAND}.`,
  "motion.does.lieDown": `{who} {count, plural, one {s’allonge} other {s’allongent}}${QUAND}.`,
  "motion.does.fallDown": `{who} {count, plural, one {tombe} other {tombent}}${QUAND}.`,
  "motion.does.lieAtLast": `{who} {count, plural, one {se retrouve} other {se retrouvent}} en position allongée${QUAND}.`,
  "motion.does.crouch": `{who} {count, plural, one {s’accroupit} other {s’accroupissent}}${QUAND}.`,
  "motion.does.kneel": `{who} {count, plural, one {s’agenouille} other {s’agenouillent}}${QUAND}.`,
  "motion.does.turnToFace": `{who} {way, select, round {{count, plural, one {se retourne} other {se retournent}}} other {{count, plural, one {se tourne vers sa} other {se tournent vers leur}} {way, select, left {gauche} other {droite}}}}${QUAND}.`,
  "motion.does.raiseArm": `{who} {count, plural, one {lève} other {lèvent}} {amount, plural, one {un bras} other {les deux bras}}${QUAND}.`,
  "motion.does.wave": `{who} {count, plural, one {agite} other {agitent}} {amount, plural, one {un bras} other {les deux bras}}${PENDANT}.`,
  "motion.does.kick": `{who} {count, plural, one {donne} other {donnent}} un coup de pied${QUAND}.`,
  "motion.does.shift": `{who} {count, plural, one {bouge} other {bougent}} un peu${QUAND}.`,
  "motion.does.stand": `{who} {count, plural, one {reste debout, presque immobile} other {restent debout, presque immobiles}}{when, select, none {} other {,}}${PENDANT}.`,
  "motion.does.sit": `{who} {count, plural, one {est} other {sont}} en position assise${PENDANT}.`,
  "motion.does.lie": `{who} {count, plural, one {est} other {sont}} en position allongée${PENDANT}.`,
  "motion.does.stayCrouched": `{who} {count, plural, one {est} other {sont}} en position accroupie${PENDANT}.`,
  "motion.does.stayKneeling": `{who} {count, plural, one {est} other {sont}} à genoux${PENDANT}.`,
  "motion.does.appear": `{who} {count, plural, one {apparaît} other {apparaissent}}${QUAND}.`,
  "motion.does.vanish": `{who} {count, plural, one {disparaît} other {disparaissent}}${QUAND}.`,
  "motion.does.blink": `{who} {count, plural, one {apparaît et disparaît} other {apparaissent et disparaissent}} plusieurs fois${QUAND}.`,
  "motion.does.copiesRise": `{named, select, yes {Dans {who}, les copies montent} other {Ses copies montent}}${QUAND}.`,
  "motion.does.copiesFall": `{named, select, yes {Dans {who}, les copies descendent} other {Ses copies descendent}}${QUAND}.`,
  "motion.does.copiesMove": `{named, select, yes {Dans {who}, les copies bougent} other {Ses copies bougent}}${QUAND}.`,
  "motion.does.someCopiesMove": `{named, select, yes {Dans {who}, certaines copies bougent} other {Certaines de ses copies bougent}}${QUAND}.`,
  "motion.does.copiesChange": `{named, select, yes {Dans {who}, le nombre de copies varie} other {Le nombre de ses copies varie}}${QUAND}.`,
} satisfies Translated<typeof english>;
