import type english from "../en/audit.ts";
import type { Translated } from "../en/file-types.ts";

export default {
  "scene-label-missing.message":
    "{hasPrim, select, true {La scène n’a pas de libellé d’accessibilité} other {La scène n’a pas de prim par défaut pour porter son libellé}} : elle est annoncée comme « {name} ».",
  "scene-label-missing.why":
    "Le libellé de la scène est la première chose que l’on entend, et souvent la seule que lisent les autres applications.",
  "scene-label-missing.fix":
    "Définissez defaultPrim dans le calque racine, et donnez à cette prim un accessibility:default:label qui dit ce qu’est la scène.",
  "scene-description-missing.message": "La scène n’a pas de description.",
  "scene-description-missing.why":
    "Le texte généré peut parler de formes, de couleurs et de positions, mais pas du sujet de la scène.",
  "scene-description-missing.fix":
    "Donnez à la prim par défaut un accessibility:default:description d’une ou deux phrases.",
  "label-missing.message":
    "{isNamed, select, true {« {label} » n’a pas de libellé d’accessibilité : son nom en tient lieu.} other {« {label} » n’a pas de libellé d’accessibilité, et son nom ne dit pas ce que c’est.}}",
  "label-missing.why":
    "C’est par son libellé que l’on trouve un objet et qu’on le distingue des autres. Un nom ne se traduit pas, et les autres applications ne le lisent pas toujours.",
  "label-missing.fix":
    "Donnez-lui un accessibility:default:label de quelques mots. Si ce n’est qu’un décor, réglez accessibility:default:priority sur low.",
  "label-unhelpful.message":
    "Le libellé « {text} » ressemble à un texte provisoire, à un nom de fichier ou à un nom donné par un logiciel.",
  "label-unhelpful.why": "Il est lu tel quel, et ne dit pas ce qu’est l’objet.",
  "label-unhelpful.fix": "Écrivez le nom qu’une personne lui donnerait, comme « Chaise de cuisine ».",
  "label-duplicate.message":
    "Le libellé « {text} » est aussi celui de l’objet voisin {other}{more, plural, =0 {} one {, et d’un autre} other {, et de # autres}}.",
  "label-duplicate.why":
    "Des objets voisins qui ont le même libellé passent pour un seul objet, nommé deux fois.",
  "label-duplicate.fix": "Ajoutez ce qui les distingue, comme « Porte de gauche » et « Porte de droite ».",
  "label-too-long.message": "Le libellé « {text} » compte {length, number} caractères.",
  "label-too-long.why": "Un libellé est lu chaque fois que l’objet est atteint ou mentionné.",
  "label-too-long.fix": "Gardez quelques mots comme libellé, et mettez le reste dans la description.",
  "flashing.message":
    "{cause, select, light {La lumière « {shown} » clignote} emission {La lueur de « {shown} » clignote} colour {La couleur de « {shown} » clignote} opacity {« {shown} » s’estompe et revient} other {« {shown} » apparaît et disparaît}} jusqu’à {perSecond, number} fois en une seconde, à cause de {attribute}.",
  "flashing.why":
    "Plus de trois éclats par seconde peuvent provoquer des crises d’épilepsie. Ce contrôle lit les données de la scène, pas son image, et ne certifie rien.",
  "flashing.fix":
    "Ralentissez à trois éclats par seconde au plus, ou réduisez fortement la variation. Testez ensuite un enregistrement avec un analyseur de clignotements.",
  "static-default-missing.message":
    "« {label} » a des échantillons temporels dans {attribute}, mais pas de valeur par défaut.",
  "static-default-missing.why":
    "Les applications qui ne lisent pas l’animation n’utilisent que la valeur par défaut, et c’est elle qui décrit l’objet entre deux descriptions minutées.",
  "static-default-missing.fix":
    "Donnez à l’attribut une valeur par défaut toujours vraie, dans le même calque que ses échantillons : dans un calque plus fort, elle les masquerait.",
  "cue-too-fast.message":
    "La description minutée « {text} » compte {words, plural, one {# mot} other {# mots}} et dure {seconds, number, ::.##} s, alors qu’il lui faut {needed, number} s.{more, plural, =0 {} one { La suivante est trop rapide elle aussi.} other { Les # suivantes sont trop rapides elles aussi.}}",
  "cue-too-fast.why":
    "Au-delà de 200 mots par minute, la voix prend du retard sur l’action, ou des descriptions minutées sont sautées.",
  "cue-too-fast.fix":
    "Raccourcissez le texte, ou laissez plus de temps avant la description minutée suivante ou la fin.",
  "cue-outside-timeline.message":
    "La description minutée « {text} » est au code temporel {at, number}, alors que l’animation va de {start, number} à {end, number}.{more, plural, =0 {} one { Une autre description minutée de {attribute} est en dehors.} other { # autres descriptions minutées de {attribute} sont en dehors.}}",
  "cue-outside-timeline.why": "La lecture ne l’atteint jamais : personne ne l’entend.",
  "cue-outside-timeline.fix":
    "Déplacez la description minutée, ou élargissez startTimeCode et endTimeCode. Les échantillons sont en codes temporels, pas en secondes, et les décalages de calque les déplacent.",
  "cues-hidden.message":
    "« {label} » a dans {attribute} une valeur par défaut qui masque les échantillons temporels de {file}.",
  "cues-hidden.why":
    "En USD, une valeur par défaut plus forte l’emporte sur tous les échantillons plus faibles : ces descriptions minutées ne sont jamais entendues.",
  "cues-hidden.fix":
    "Déplacez la valeur par défaut dans le calque qui a les échantillons, ou copiez les échantillons à côté d’elle.",
  "cues-missing.message": "La scène est animée, mais n’a aucune description minutée.",
  "cues-missing.why": "Les descriptions générées peuvent dire ce qui bouge, mais pas ce qui se passe.",
  "cues-missing.fix":
    "Ajoutez des sous-titres aux moments importants, dans la visionneuse ou avec stagevoice annotate.",
  "attribute-unread.message":
    "{fault, select, type {« {label} » a un attribut {attribute}, dont la valeur n’est pas du texte.} other {« {label} » a un attribut {attribute}, dont le nom n’est pas reconnu.}}",
  "attribute-unread.why": "Personne n’entend ce qu’il contient.",
  "attribute-unread.fix":
    "Vérifiez son orthographe et son type, comme dans string accessibility:default:label, string semantics:captions:default ou token[] semantics:labels:category.",
  "schema-not-applied.message": "« {label} » a un attribut {attribute}, mais {schema} n’est pas appliqué.",
  "schema-not-applied.why":
    "StageVoice lit l’attribut malgré tout, mais les applications qui cherchent le schéma l’ignorent.",
  "schema-not-applied.fix":
    'Ajoutez le schéma aux apiSchemas de la prim, comme dans prepend apiSchemas = ["AccessibilityAPI:default"].',
  "priority-invalid.message": "« {label} » a la priorité inconnue « {text} » dans {attribute}.",
  "priority-invalid.why":
    "Elle est lue comme standard : l’objet et ses descriptions minutées n’ont pas le rang que vous vouliez.",
  "priority-invalid.fix": "Utilisez high, standard ou low.",
  "legacy-form.message":
    "{form, select, realityKit {« {label} » a son texte dans un composant de Reality Composer Pro.} other {« {label} » utilise {attribute}, un nom issu de la proposition d’accessibilité.}}",
  "legacy-form.why":
    "StageVoice lit cette forme, mais pas les applications qui suivent l’AccessibilityAPI d’OpenUSD.",
  "legacy-form.fix":
    "Appliquez AccessibilityAPI:default, et écrivez accessibility:default:label, accessibility:default:description et accessibility:default:priority. L’ancienne forme peut rester à côté.",
  "translation-missing.message":
    "« {label} » n’a pas de version en {language} de {attribute}{more, plural, =0 {} one {, ni d’un autre texte} other {, ni de # autres textes}}.",
  "translation-missing.why":
    "D’autres parties de la scène sont dans cette langue : on entend donc un mélange de deux langues.",
  "translation-missing.fix":
    "Ajoutez le même attribut avec la langue à la fin de son nom, comme dans accessibility:default:label:lang:fr.",
  "fewer-cues.message":
    "« {label} » {count, plural, =0 {n’a aucune description minutée} one {a # description minutée} other {a # descriptions minutées}} dans {attribute}, mais en a {most, number} dans {other}.",
  "fewer-cues.why":
    "Les langues ne se mélangent pas dans un même texte : dans celle-ci, une partie de l’histoire manque.",
  "fewer-cues.fix": "Donnez à chaque langue un échantillon à chacun des mêmes instants.",
  "language-undeclared.message":
    "La scène ne dit pas dans quelle langue est son texte sans étiquette de langue.",
  "language-undeclared.why": "Un lecteur d’écran risque de le lire avec la voix d’une autre langue.",
  "language-undeclared.fix":
    "Dans les métadonnées du calque racine, ajoutez customLayerData = '{' string language = \"fr\" '}', avec votre langue.",
  "stage.why":
    "Une partie de la scène n’est pas lue telle qu’elle a été écrite : elle peut échapper à l’écoute, et à cet audit.",
  "stage.fix": "Corrigez ou fournissez le fichier que nomme le message, puis relancez le contrôle.",
  withCopies:
    "{message} Il en va de même pour {copies, plural, one {# autre copie} other {# autres copies}}.",
  "report.group":
    "{severity, select, error {Erreur} warning {Avertissement} other {Remarque}} : {code}{count, plural, one {} other { (#)}}",
  "report.at": "{path} au code temporel {time, number}",
  "report.more": "Et {count, number} de plus, que --json énumère.",
  "report.why": "Pourquoi : {why}",
  "report.fix": "Solution : {fix}",
  "report.coverage":
    "Objets notables décrits en {language} : {described, number} sur {total, number} ({share, number, percent}).",
  "report.coverageUntagged":
    "Objets notables décrits sans étiquette de langue : {described, number} sur {total, number} ({share, number, percent}).",
  "report.totals":
    "{error, plural, =0 {Aucune erreur} one {# erreur} other {# erreurs}}, {warning, plural, =0 {aucun avertissement} one {# avertissement} other {# avertissements}} et {info, plural, =0 {aucune remarque} one {# remarque} other {# remarques}}.",
  "report.caveat":
    "Ce contrôle lit les données de la scène, pas son image. Il ne certifie rien, ni sur les clignotements ni sur le reste.",
} satisfies Translated<typeof english>;
