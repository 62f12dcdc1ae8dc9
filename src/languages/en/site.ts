/** The words of a published site’s own pages, in ICU message format. They go into HTML unescaped. */
export default {
  title: "{scene}: text version",
  kind: "Text version",
  openViewer: "Explore this scene in the viewer",
  outline: "Outline",
  notLoaded: "The scene is incomplete, and nothing for this section has loaded.",
  noObjects: "The scene has no objects.",
  transcript: "Transcript",
  noCues: "Nothing in this scene is described over time.",
  time: "Time",
  speaker: "Object",
  words: "What happens",
  generated: "Generated: {words}",
  detail: "{name}: {words}",
  caption: "Caption: {words}",
  tags: "Tags: {words}",
  variant: "Variant of {name}: {words}",
  credit:
    "{field, select, title {Title} author {Author} license {Licence} copyright {Copyright} other {Source}}: {words}",
  hidden: "Hidden at the start.",
  needsScript: "The viewer needs JavaScript, because it reads the scene in your browser.",
  needsServer:
    "The viewer can’t run from a file on your device, because browsers don’t let such a page read other files. Put this folder on a web server.",
  readText: "Read the scene’s outline and transcript",
};
