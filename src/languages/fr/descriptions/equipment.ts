import type english from "../../en/descriptions/equipment.ts";
import type { Translated } from "../../en/file-types.ts";

export default {
  "light.distant": "La lumière vient de très loin, dans une seule direction, comme celle du soleil.",
  "light.dome": "La lumière vient de tous les côtés, comme celle du ciel.",
  "light.sphere": "La lumière part dans toutes les directions, comme celle d’une ampoule.",
  "light.rect": "La lumière part d’une face d’un panneau rectangulaire.",
  "light.disk": "La lumière part d’une face d’un panneau rond.",
  "light.cylinder": "La lumière part d’un tube.",
  "light.beam":
    "La lumière forme un faisceau de {degrees, plural, one {# degré} other {# degrés}}, comme celle d’un projecteur.",
  "light.image": "Ses couleurs viennent d’une image.",
  "light.white":
    "Sa lumière est {warmth, select, warm {d’un blanc chaud} cool {d’un blanc froid} other {blanche}}.",
  "light.coloured": "Sa lumière est {colour}.",
  "light.off": "Cette source n’émet aucune lumière.",
  "light.strongest":
    "C’est la plus puissante des {kind, select, distant {lumières lointaines} other {lampes}}.",
  "light.faint":
    "Cette source est bien plus faible que la plus puissante des {kind, select, distant {lumières lointaines} other {lampes}}.",
  "camera.orthographic":
    "La vue est sans perspective : ce qui est loin paraît aussi grand que ce qui est près.",
  "camera.veryWide":
    "La vue est prise avec un très grand-angle, qui couvre {degrees, plural, one {# degré} other {# degrés}} en largeur.",
  "camera.wide":
    "La vue est prise avec un grand-angle, qui couvre {degrees, plural, one {# degré} other {# degrés}} en largeur.",
  "camera.normal":
    "La vue est prise avec un objectif standard, qui couvre {degrees, plural, one {# degré} other {# degrés}} en largeur.",
  "camera.telephoto":
    "La vue est prise avec un téléobjectif, qui couvre {degrees, plural, one {# degré} other {# degrés}} en largeur.",
  "sound.once":
    "Le son est joué une fois, {seconds, plural, =0 {dès le début} one {après # seconde} other {après # secondes}}.",
  "sound.loops":
    "Le son est joué en boucle, {seconds, plural, =0 {dès le début} one {après # seconde} other {après # secondes}}.",
  "sound.spatial": "On l’entend depuis sa position dans la scène.",
  "sound.ambient": "On l’entend partout de la même façon.",
  "sound.muted": "Son volume est à zéro.",
  "sound.noFile": "Aucun fichier audio n’est indiqué : le son est muet.",
} satisfies Translated<typeof english>;
