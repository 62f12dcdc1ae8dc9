export default {
  problemsHeading: "Problems ({count, number})",
  problemsFound: "{count, plural, one {# problem is} other {# problems are}} listed under Problems.",
  problemsMore: "Show more ({count, number})",
  problemLine: "{file}, line {line}",
  error: "Error",
  warning: "Warning",
  info: "Note",

  // English shows the engine's own messages instead of these, which are here to be translated.
  placeAsset: "The file is {file}.",
  placeFile: "In {file}.",
  placeLine: "In {file}, line {line}.",
  placeObject: "Object {path}.",
  placeFileObject: "In {file}, object {path}.",
  placeLineObject: "In {file}, line {line}, object {path}.",
  problemOther: "The scene has a problem, which is described only in English.",
  problemFileMissing: "The file {file} was not found. Check its name or its address.",
  problemFileUnreadable:
    "The file {file} could not be read. It may have been moved or changed; open it again.",
  problemFileEmpty: "The file {file} is empty. Download or export it again.",
  problemFileDamaged: "The file {file} is damaged or cut short. Download or export it again.",
  problemFileUnsupported:
    "The file {file} is not in a format that this viewer reads. Choose a USD, glTF, OBJ, STL or PLY file, or export the scene again.",
  problemNetwork: "The file {file} could not be downloaded. Check the address and your connection.",
  problemCrossOrigin:
    "The server of {file} is out of reach, or does not let other sites read it (CORS). Download the file and open it from your device.",
  problemRefused: "The server refused to send {file}. Check that you have access to it, or try again later.",
  problemNoScene: "There is no 3D file here. Choose a USD, glTF, OBJ, STL or PLY file, or its folder.",
  problemReader: "The scene reader stopped, or could not start. Check your connection and try again.",
  problemNotDownloaded:
    "Part of the viewer could not be downloaded. Check your connection and reload the page.",
  problemLimit: "The file {file} passes a safety limit.",
  problemOrigin: "The file {file} is on another site, which has not been allowed.",
  problemLoadStopped: "You stopped the loading.",
  problemFolderHuge:
    "This folder holds too many files, or too many levels of folders. Drop only the scene’s own folder.",
  causeLfsPointer:
    "The file {file} is a Git LFS pointer, not the file itself. Run “git lfs pull” to fetch it.",
  causeWebPage: "The file {file} is a web page, not a 3D file. Use the file’s own download link.",
  causeOtherModel:
    "The file {file} is a model in the {detail} format, which this viewer does not read. Export it as USD, glTF, OBJ, STL or PLY.",
  causeExtension:
    "The file {file} requires a glTF extension that this viewer does not read: {detail}. Export it without.",
  causeNotOnServer: "The file {file} was not found on its server (HTTP {detail}). Check its address.",
  causeOrigin:
    "The file {file} was not loaded, because it comes from another site, {origin}, which has not been allowed.",
  limitFileSize: "{file} is larger than the limit of {most}.",
  limitUnpackedSize: "{file} unpacks to more than the limit of {most}.",
  limitArrayLength: "{file} has an array that passes the limit of {most} elements.",
  limitDepth: "{file} is nested deeper than the limit of {most} levels.",
  limitLayers: "{file} passes the limit of {most} layers.",
  limitPrims: "{file} passes the limit of {most} objects.",
  limitInstances: "{file} passes the limit of {most} instances.",
  limitTextureSize: "{file} is wider or higher than the limit of {most} pixels.",
  limitSamples: "{file} has an attribute that passes the limit of {most} time samples.",
  limitCues: "{file} passes the limit of {most} cues.",
  limitOther: "{file} passes a limit of {most}.",
  limitMebibytes: "{count, number} MiB",
  limitBytes: "{count, plural, one {# byte} other {# bytes}}",
  problemUnexpected: "Something went wrong. Reload the page and try again.",

  problemSyntax: "The file has a syntax error. Correct it, or export the scene again.",
  problemHeader: "A file does not start with the line “#usda 1.0”. Add it: other USD tools need it.",
  problemComma: "A comma is missing between two time samples. Add it: other USD tools need it.",
  problemRepeat: "A list has the same item twice. Remove one: other USD tools refuse the file.",
  problemEncoding:
    "A file is not in UTF-8, so it was read as Windows-1252. If letters are wrong, save it as UTF-8.",
  problemValue: "A value is ignored, because its type is unknown or wrong. Correct its declaration.",

  problemLayerMissing:
    "A file that the scene needs was not found. Open the whole folder, or a .usdz that includes it.",
  problemLayerUnreadable:
    "A file that the scene needs could not be read, so its content is missing. Repair or replace it.",
  problemCycle: "Objects or files include each other in a cycle. Remove the link that closes it.",
  problemTarget:
    "A link is ignored, because the object that it names is missing or out of reach. Correct its path.",
  problemRelocate: "A relocation, or a value left at the old path, is ignored. Check the relocates.",
  problemExpression: "An expression can’t be evaluated, and is ignored. Check its syntax and its variables.",
  problemOffset: "A time offset is ignored. Give it a scale above zero.",
  problemClips:
    "Value clips are not applied, so some animation may be missing. Check their metadata and which object holds them.",
  problemVariant: "The object or the variant that was asked for does not exist. Choose another.",

  problemLanguage: "A language tag is not valid, and is ignored. Use one such as en or fr_CA.",
  problemFewerCues:
    "The scene has fewer cues in this language than in another. Change the language to hear them all.",
  problemTimeline:
    "The animation ends before it starts, so the two times have been swapped. Correct startTimeCode and endTimeCode.",

  problemGeometry:
    "An object is not drawn in full, because its data is inconsistent or too large. Check it and export it again.",
  problemShape: "This viewer does not draw objects of this type. Convert them to meshes to see them.",
  problemModelPart: "Part of the model is left out. The rest is shown and described.",
  problemOtherModels:
    "The zip holds several models, and only one is opened. To open another, unzip it first.",
  problemAnimationOnly:
    "The file holds an animation, but no shapes for it to move. Export it together with its model.",
  problemSplats: "Gaussian splats are drawn as coloured points, without the faint and stray ones.",
  problemMaterialLibrary:
    "The model’s colours and textures are missing. Open the whole folder, or a .zip that includes its .mtl file.",
  problemContent: "Something in the scene is of a kind that this viewer does not draw or play.",
  problemRig:
    "An object does not follow its skeleton, because its rig is faulty. Check it and export it again.",
  problemShader:
    "A material is drawn only roughly, because this viewer does not support all its shaders. Use UsdPreviewSurface for a faithful picture.",
  problemMaterial:
    "Part of a MaterialX document is faulty, so a material may look wrong. Correct the document.",
  problemTextureMissing:
    "A texture is missing from the picture. Open the whole folder, or a .usdz that includes it.",
  problemTextureMisplaced:
    "A texture’s path is wrong, so the only file of that name is used. Correct the path for other tools.",
  problemTextureUnreadable:
    "A texture is damaged, or in a format that can’t be read here. Save it as PNG or JPEG.",
  problemLight:
    "A light is left out, because it is scaled to nothing or one of its numbers is not finite. Check its values.",
  problemDome: "A dome light shines without its image, whose layout is not supported. Convert it to latlong.",
  problemManyLights: "The scene has too many lights, so only those that light it most are used.",
  problemView: "This view can’t be used. Choose another, or correct its camera or render settings.",
  problemPicture: "The browser could not make the picture. Reload the page and try again.",

  problemSoundMissing:
    "A sound is silent, because its file is missing. Open the whole folder, or check its filePath.",
  problemSoundFormat: "This browser can’t decode one of the sounds. Use MP3 or WAV.",
  problemSoundTimeline:
    "The scene’s sound can’t play without a timeline. Give it a startTimeCode and an endTimeCode.",

  problemEditInstance:
    "An object inside an instance can’t be edited. Describe the instance itself, stop it from being an instance, or edit the file that it references.",
  problemEditLanguage: "That is not a language tag. Use one such as fr or fr-CA.",
  problemEditName: "That name can’t be used. Choose another, with letters, digits and underscores.",
  problemEditObject: "That object is no longer in the scene. Select another.",
  problemEditPriority: "That is not a priority. Choose high, standard or low.",
  problemEditStranded:
    "Some edits have no effect in the scene as it is now. They are kept, and will be saved.",
  problemDraft: "The stored edits are damaged, and can’t be read.",
  problemCue:
    "The cue can’t be used. Check that it has text, that it ends after it starts, and that it doesn’t overlap too many others.",
  problemCueLate: "The cue would start after the scene has ended. Start it earlier.",
  problemCueMissing: "That cue is no longer there. Choose another.",
  problemCaptionFile: "The file can’t be read as captions. Use WebVTT or SubRip.",
  problemCaptionMalformed: "A cue of the caption file is malformed. Correct it, and import the file again.",
  problemCaptionAdjusted: "Part of the caption file had to be adjusted. Check the result.",
  problemPackageIncomplete:
    "A file that the scene uses may be missing from the package. Open the scene with all its files, and save it again.",
  problemPackageKind:
    "The package holds a kind of file that usdz doesn’t allow, so other tools may refuse it. Use PNG or JPEG for images, and MP3 or WAV for sound.",
  problemPackageSize: "The scene is too large for a package. Save the edits as a layer instead.",
  problemOriginal:
    "Other USD tools can’t read the original, so they won’t see it under your edits. For them, save a package.",
} as const;
