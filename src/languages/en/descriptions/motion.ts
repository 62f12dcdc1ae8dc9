/** The ending that says when, which every timed sentence shares. */
const WHEN =
  "{when, select, at { at {to, plural, one {# second} other {# seconds}}} over { over {to, plural, one {# second} other {# seconds}}} span { between {from, number} and {to, plural, one {# second} other {# seconds}}} other {}}";

export default {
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
