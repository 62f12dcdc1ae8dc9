export default {
  // English shows the engine's own messages instead of these, which are here to be translated.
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
    "The file {file} is not in a USD format that this viewer reads. Choose a .usd, .usda, .usdc or .usdz file, or export the scene again.",
  problemNetwork: "The file {file} could not be downloaded. Check the address and your connection.",
  problemCrossOrigin:
    "The server of {file} is out of reach, or does not let other sites read it (CORS). Download the file and open it from your device.",
  problemRefused: "The server refused to send {file}. Check that you have access to it, or try again later.",
  problemNoScene: "There is no USD file here. Choose a .usd, .usda, .usdc or .usdz file, or its folder.",
  problemReader: "The scene reader could not run. Check your connection and reload the page.",
  problemUnexpected: "Something went wrong. Reload the page and try again.",
  problemSyntax: "The file has a syntax error. Correct it, or export the scene again.",
  problemHeader: "A file does not start with the line “#usda 1.0”. Add it: other USD tools need it.",
  problemComma: "A comma is missing between two time samples. Add it: other USD tools need it.",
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
  problemRig:
    "An object does not follow its skeleton, because its rig is faulty. Check it and export it again.",
  problemShader:
    "A material is drawn only roughly, because this viewer does not support all its shaders. Use UsdPreviewSurface for a faithful picture.",
  problemMaterial:
    "Part of a MaterialX document is faulty, so a material may look wrong. Correct the document.",
  problemTextureMissing:
    "A texture is missing from the picture. Open the whole folder, or a .usdz that includes it.",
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
} as const;
