import type english from "../../en/descriptions/appearance.ts";
import type { Translated } from "../../en/file-types.ts";

export default {
  "look.black": "noire",
  "look.white": "blanche",
  "look.grey": "{shade, select, dark {gris foncé} light {gris clair} other {grise}}",
  "look.silver": "argentée",
  "look.gold": "dorée",
  "look.beige": "beige",
  "look.brown": "{shade, select, dark {marron foncé} light {marron clair} other {marron}}",
  "look.red": "{shade, select, dark {rouge foncé} other {rouge}}",
  "look.orange": "orange",
  "look.yellow": "{shade, select, dark {jaune foncé} other {jaune}}",
  "look.green": "{shade, select, dark {vert foncé} light {vert clair} other {verte}}",
  "look.turquoise": "{shade, select, dark {turquoise foncé} other {turquoise}}",
  "look.blue": "{shade, select, dark {bleu foncé} light {bleu clair} other {bleue}}",
  "look.purple": "{shade, select, dark {violet foncé} light {violet clair} other {violette}}",
  "look.pink": "rose",
  "look.cover.all": "De couleur {colours}.",
  "look.cover.most": "Surtout de couleur {colours}.",
  "look.cover.some": "Multicolore, avec des parties de couleur {colours}.",
  "look.accented": "Surtout de couleur {colours}, avec des parties de couleur {others}.",
  "look.finish": "Sa surface est {finishes}.",
  "look.shiny": "brillante",
  "look.metallic": "métallique",
  "look.transparent": "transparente",
  "look.glowing": "lumineuse",
} satisfies Translated<typeof english>;
