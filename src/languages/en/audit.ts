/** For each rule: what is wrong, why it matters and how to fix it. Only the first may have values. */
export default {
  "scene-label-missing.message":
    "{hasPrim, select, true {The scene has no accessibility label} other {The scene has no default prim to hold its label}}, so it is announced as “{name}”.",
  "scene-label-missing.why":
    "The scene’s label is the first thing that a listener hears, and often all that another app reads.",
  "scene-label-missing.fix":
    "Set defaultPrim in the root layer, and give that prim an accessibility:default:label that says what the scene is.",
  "scene-description-missing.message": "The scene has no description.",
  "scene-description-missing.why":
    "Generated words can tell of shapes, colours and places, but not what the scene is about.",
  "scene-description-missing.fix":
    "Give the default prim an accessibility:default:description of a sentence or two.",
  "label-missing.message":
    "{isNamed, select, true {“{label}” has no accessibility label, so its name stands in for one.} other {“{label}” has no accessibility label, and its name doesn’t say what it is.}}",
  "label-missing.why":
    "Listeners find an object, and tell it from others, by its label. A name can’t be translated, and other apps may not read it.",
  "label-missing.fix":
    "Give it an accessibility:default:label of a few words. If it is only decoration, set accessibility:default:priority to low.",
  "label-unhelpful.message": "The label “{text}” looks like a placeholder, a file name or a tool’s name.",
  "label-unhelpful.why": "It is spoken as written, and doesn’t tell a listener what the object is.",
  "label-unhelpful.fix": "Write what a person would call it, such as “Kitchen chair”.",
  "label-duplicate.message":
    "The label “{text}” is also that of its neighbour {other}{more, plural, =0 {} one {, and of # more} other {, and of # more}}.",
  "label-duplicate.why": "Neighbours with the same label sound like one object said twice.",
  "label-duplicate.fix": "Add what tells them apart, such as “Left door” and “Right door”.",
  "label-too-long.message": "The label “{text}” is {length, number} characters long.",
  "label-too-long.why": "A label is spoken each time that the object is reached or mentioned.",
  "label-too-long.fix": "Keep a few words as the label, and move the rest to the description.",
  "flashing.message":
    "{cause, select, light {The light “{shown}” flashes} emission {The glow of “{shown}” flashes} colour {The colour of “{shown}” flashes} opacity {“{shown}” fades in and out} other {“{shown}” appears and vanishes}} up to {perSecond, number} times in one second, through {attribute}.",
  "flashing.why":
    "More than three flashes in a second can cause seizures. This check reads the scene’s data, not its picture, and certifies nothing.",
  "flashing.fix":
    "Slow it to three flashes a second or fewer, or make the change much smaller. Then test a recording with a flash analyser.",
  "static-default-missing.message": "“{label}” has time samples in {attribute}, but no default value.",
  "static-default-missing.why":
    "Apps that don’t play the timeline read only the default, and it is what is said of the object between cues.",
  "static-default-missing.fix":
    "Give the attribute a default that is true throughout, in the same layer as its samples: a default in a stronger layer would hide them.",
  "cue-too-fast.message":
    "The cue “{text}” has {words, plural, one {# word} other {# words}} and lasts {seconds, number, ::.##} s, but needs {needed, number} s.{more, plural, =0 {} one { The next cue is too fast as well.} other { The next # cues are too fast as well.}}",
  "cue-too-fast.why": "Above 200 words a minute, speech falls behind the action, or cues are skipped.",
  "cue-too-fast.fix": "Shorten the text, or leave more time before the next cue or the end.",
  "cue-outside-timeline.message":
    "The cue “{text}” is at time code {at, number}, but the timeline runs from {start, number} to {end, number}.{more, plural, =0 {} one { One more cue of {attribute} is outside it.} other { # more cues of {attribute} are outside it.}}",
  "cue-outside-timeline.why": "Playback never reaches it, so nobody hears it.",
  "cue-outside-timeline.fix":
    "Move the cue, or widen startTimeCode and endTimeCode. Samples are in time codes, not seconds, and layer offsets shift them.",
  "cues-hidden.message": "“{label}” has a default in {attribute} that hides the time samples in {file}.",
  "cues-hidden.why": "In USD a stronger default beats all weaker samples, so those cues are never heard.",
  "cues-hidden.fix": "Move the default to the layer that has the samples, or copy the samples beside it.",
  "cues-missing.message": "The scene is animated, but has no cues.",
  "cues-missing.why": "Generated cues can say what moves, but not what happens.",
  "cues-missing.fix": "Add captions at the moments that matter, in the viewer or with stagevoice annotate.",
  "attribute-unread.message":
    "{fault, select, type {“{label}” has {attribute}, whose value is not text.} other {“{label}” has {attribute}, which is not a name that is read.}}",
  "attribute-unread.why": "Nobody hears what it holds.",
  "attribute-unread.fix":
    "Check its spelling and its type, as in string accessibility:default:label, string semantics:captions:default or token[] semantics:labels:category.",
  "schema-not-applied.message": "“{label}” has {attribute}, but {schema} is not applied.",
  "schema-not-applied.why":
    "StageVoice reads the attribute anyway, but apps that look for the schema miss it.",
  "schema-not-applied.fix":
    'Add the schema to the prim’s apiSchemas, as in prepend apiSchemas = ["AccessibilityAPI:default"].',
  "priority-invalid.message": "“{label}” has the unknown priority “{text}” in {attribute}.",
  "priority-invalid.why":
    "It is read as standard, so the object and its cues don’t get the rank that you meant.",
  "priority-invalid.fix": "Use high, standard or low.",
  "legacy-form.message":
    "{form, select, realityKit {“{label}” has its words in a Reality Composer Pro component.} other {“{label}” uses {attribute}, a name from the accessibility proposal.}}",
  "legacy-form.why": "StageVoice reads this form, but apps that follow OpenUSD’s AccessibilityAPI don’t.",
  "legacy-form.fix":
    "Apply AccessibilityAPI:default, and write accessibility:default:label, accessibility:default:description and accessibility:default:priority. The old form may stay beside them.",
  "translation-missing.message":
    "“{label}” has no {language} version of {attribute}{more, plural, =0 {} one {, or of # other text} other {, or of # other texts}}.",
  "translation-missing.why":
    "Other parts of the scene are in that language, so its listeners hear a mixture of two.",
  "translation-missing.fix":
    "Add the same attribute with the language at the end of its name, as in accessibility:default:label:lang:fr.",
  "fewer-cues.message":
    "“{label}” has {count, plural, =0 {no cues} one {# cue} other {# cues}} in {attribute}, but {most, number} in {other}.",
  "fewer-cues.why":
    "Languages are not mixed within one text, so listeners in this one miss part of the story.",
  "fewer-cues.fix": "Give each language a sample at each of the same times.",
  "language-undeclared.message": "The scene doesn’t say what language its untagged text is in.",
  "language-undeclared.why": "A screen reader may speak it with the voice of another language.",
  "language-undeclared.fix":
    "In the root layer’s metadata, add customLayerData = '{' string language = \"en\" '}', with your language.",
  "stage.why":
    "Part of the scene is not read as it was written, so listeners may miss it, and so may this audit.",
  "stage.fix": "Mend or supply the file that the message names, and check again.",
  withCopies: "{message} The same goes for {copies, plural, one {# other copy} other {# other copies}}.",
  "report.group":
    "{severity, select, error {Error} warning {Warning} other {Note}}: {code}{count, plural, one {} other { (#)}}",
  "report.at": "{path} at time code {time, number}",
  "report.more": "And {count, number} more, which --json lists.",
  "report.why": "Why: {why}",
  "report.fix": "Fix: {fix}",
  "report.coverage":
    "Described in {language}: {described, number} of {total, plural, one {# notable object} other {# notable objects}} ({share, number, percent}).",
  "report.coverageUntagged":
    "Described in untagged text: {described, number} of {total, plural, one {# notable object} other {# notable objects}} ({share, number, percent}).",
  "report.totals":
    "{error, plural, =0 {No errors} one {# error} other {# errors}}, {warning, plural, =0 {no warnings} one {# warning} other {# warnings}} and {info, plural, =0 {no notes} one {# note} other {# notes}}.",
  "report.caveat":
    "This check reads the scene’s data, not its picture. It certifies nothing, about flashing or anything else.",
};
