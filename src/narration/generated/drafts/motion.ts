/** The ending that says when, which every timed sentence shares. */
const WHEN =
  "{when, select, at { at {to, plural, one {# second} other {# seconds}}} over { over {to, plural, one {# second} other {# seconds}}} span { between {from, number} and {to, plural, one {# second} other {# seconds}}} other {}}";
const QUAND =
  "{when, select, at { à {to, plural, one {# seconde} other {# secondes}}} over { en {to, plural, one {# seconde} other {# secondes}}} span { entre {from, number} et {to, plural, one {# seconde} other {# secondes}}} other {}}";

export const en = {
  "motion.it": "it",
  "motion.atLeast": "at least {things}",
  "motion.rides": "It moves with {whole}.",
  "motion.more": "Other things are animated too.",
  "motion.limb":
    "{limb, select, leg {{count, plural, one {a leg} other {the legs}}} arm {{count, plural, one {an arm} other {the arms}}} hand {{count, plural, one {a hand} other {the hands}}} ear {{count, plural, one {an ear} other {the ears}}} wing {{count, plural, one {a wing} other {the wings}}} head {the head} neck {the neck} jaw {the jaw} tail {the tail} other {the torso}}",
  "motion.does.rise": `{who} {count, plural, one {rises} other {rise}} {length}${WHEN}.`,
  "motion.does.fall": `{who} {count, plural, one {falls} other {fall}} {length}${WHEN}.`,
  "motion.does.slide": `{who} {count, plural, one {moves} other {move}} {length} sideways${WHEN}.`,
  "motion.does.climb": `{who} {count, plural, one {moves} other {move}} {length} on a rising slant${WHEN}.`,
  "motion.does.descend": `{who} {count, plural, one {moves} other {move}} {length} on a falling slant${WHEN}.`,
  "motion.does.riseAndFall": `{who} {count, plural, one {rises and then falls} other {rise and then fall}}${WHEN}.`,
  "motion.does.fallAndRise": `{who} {count, plural, one {falls and then rises} other {fall and then rise}}${WHEN}.`,
  "motion.does.bob": `{who} {count, plural, one {moves} other {move}} up and down${WHEN}.`,
  "motion.does.circle": `{who} {count, plural, one {moves} other {move}} in a circle${WHEN}.`,
  "motion.does.shuttle": `{who} {count, plural, one {moves} other {move}} back and forth${WHEN}.`,
  "motion.does.goAndReturn": `{who} {count, plural, one {moves {length} away and returns} other {move {length} away and return}}${WHEN}.`,
  "motion.does.roam": `{who} {count, plural, one {moves about and returns} other {move about and return}}${WHEN}.`,
  "motion.does.wander": `{who} {count, plural, one {moves} other {move}} by an indirect path to a point {length} away${WHEN}.`,
  "motion.does.move": `{who} {count, plural, one {moves} other {move}}${WHEN}.`,
  "motion.does.turn": `{who} {count, plural, one {turns} other {turn}} {amount, plural, one {# degree} other {# degrees}}${WHEN}.`,
  "motion.does.spin": `{who} {count, plural, one {spins} other {spin}}{amount, plural, =0 {} one { once} =2 { twice} other { # times}}${WHEN}.`,
  "motion.does.rock": `{who} {count, plural, one {turns} other {turn}} back and forth${WHEN}.`,
  "motion.does.twist": `{who} {count, plural, one {turns} other {turn}}${WHEN}.`,
  "motion.does.grow": `{who} {count, plural, one {grows} other {grow}}${WHEN}.`,
  "motion.does.shrink": `{who} {count, plural, one {shrinks} other {shrink}}${WHEN}.`,
  "motion.does.pulse": `{who} {count, plural, one {grows and shrinks} other {grow and shrink}}${WHEN}.`,
  "motion.does.stretch": `{who} {count, plural, one {changes} other {change}} size${WHEN}.`,
  "motion.does.deform": "{who} {count, plural, one {changes} other {change}} shape.",
  "motion.does.perform":
    "{who} {count, plural, one {is} other {are}} animated by a skeleton{amount, plural, =0 {} other {, which mostly moves {limbs}}}.",
  "motion.does.animate": "{who} {count, plural, one {is} other {are}} animated.",
  "motion.does.stir": "{who} {count, plural, one {has} other {have}} moving parts.",
  "motion.does.appear": `{who} {count, plural, one {appears} other {appear}}${WHEN}.`,
  "motion.does.vanish": `{who} {count, plural, one {vanishes} other {vanish}}${WHEN}.`,
  "motion.does.blink": `{who} {count, plural, one {appears and vanishes} other {appear and vanish}} repeatedly${WHEN}.`,
  "motion.does.copiesRise": "{named, select, yes {The copies in {who} rise} other {Its copies rise}}.",
  "motion.does.copiesFall": "{named, select, yes {The copies in {who} fall} other {Its copies fall}}.",
  "motion.does.copiesMove": "{named, select, yes {The copies in {who} move} other {Its copies move}}.",
  "motion.does.someCopiesMove":
    "{named, select, yes {Some of the copies in {who} move} other {Some of its copies move}}.",
  "motion.does.copiesChange":
    "{named, select, yes {The number of copies in {who} changes} other {The number of its copies changes}}.",
} as const;

export const fr = {
  "motion.it": "cet élément",
  "motion.atLeast": "au moins {things}",
  "motion.rides": "Cet élément bouge avec {whole}.",
  "motion.more": "D’autres éléments sont aussi animés.",
  "motion.limb":
    "{limb, select, leg {{count, plural, one {une jambe} other {les jambes}}} arm {{count, plural, one {un bras} other {les bras}}} hand {{count, plural, one {une main} other {les mains}}} ear {{count, plural, one {une oreille} other {les oreilles}}} wing {{count, plural, one {une aile} other {les ailes}}} head {la tête} neck {le cou} jaw {la mâchoire} tail {la queue} other {le torse}}",
  "motion.does.rise": `{who} {count, plural, one {monte} other {montent}} de {length}${QUAND}.`,
  "motion.does.fall": `{who} {count, plural, one {descend} other {descendent}} de {length}${QUAND}.`,
  "motion.does.slide": `{who} {count, plural, one {se déplace} other {se déplacent}} de {length} à l’horizontale${QUAND}.`,
  "motion.does.climb": `{who} {count, plural, one {se déplace} other {se déplacent}} de {length} en montant${QUAND}.`,
  "motion.does.descend": `{who} {count, plural, one {se déplace} other {se déplacent}} de {length} en descendant${QUAND}.`,
  "motion.does.riseAndFall": `{who} {count, plural, one {monte puis redescend} other {montent puis redescendent}}${QUAND}.`,
  "motion.does.fallAndRise": `{who} {count, plural, one {descend puis remonte} other {descendent puis remontent}}${QUAND}.`,
  "motion.does.bob": `{who} {count, plural, one {monte et descend} other {montent et descendent}} tour à tour${QUAND}.`,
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
  "motion.does.deform": "{who} {count, plural, one {change} other {changent}} de forme.",
  "motion.does.perform":
    "{who} {count, plural, one {s’anime} other {s’animent}} grâce à un squelette{amount, plural, =0 {} other {, qui fait surtout bouger {limbs}}}.",
  "motion.does.animate": "{who} {count, plural, one {s’anime} other {s’animent}}.",
  "motion.does.stir": "{who} {count, plural, one {a} other {ont}} des parties mobiles.",
  "motion.does.appear": `{who} {count, plural, one {apparaît} other {apparaissent}}${QUAND}.`,
  "motion.does.vanish": `{who} {count, plural, one {disparaît} other {disparaissent}}${QUAND}.`,
  "motion.does.blink": `{who} {count, plural, one {apparaît et disparaît} other {apparaissent et disparaissent}} plusieurs fois${QUAND}.`,
  "motion.does.copiesRise":
    "{named, select, yes {Dans {who}, les copies montent} other {Ses copies montent}}.",
  "motion.does.copiesFall":
    "{named, select, yes {Dans {who}, les copies descendent} other {Ses copies descendent}}.",
  "motion.does.copiesMove":
    "{named, select, yes {Dans {who}, les copies bougent} other {Ses copies bougent}}.",
  "motion.does.someCopiesMove":
    "{named, select, yes {Dans {who}, certaines copies bougent} other {Certaines de ses copies bougent}}.",
  "motion.does.copiesChange":
    "{named, select, yes {Dans {who}, le nombre de copies varie} other {Le nombre de ses copies varie}}.",
};
