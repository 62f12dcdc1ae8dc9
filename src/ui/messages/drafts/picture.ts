export default {
  pictureEmpty: "This scene has nothing to draw.",
  pictureEmptyNow: "Nothing is visible at this moment.",
  pictureIsolated: "Showing only the selection",
  pictureOptions: "Picture options",
  highContrast: "High-contrast picture",
  highContrastOn: "The picture is in high contrast, with outlines.",
  highContrastOff: "The picture is in its own colours.",
  isolateSelection: "Show only the selection",
  isolationOn: "The picture shows only the selection.",
  isolationWaiting: "Select an object that is drawn, and the picture will show it alone.",
  isolationOff: "The picture shows every object.",
  captionSize: "Caption size",
  captionSizeChoice: "{size, select, small {Small} large {Large} huge {Very large} other {Medium}}",
  captionColours: "Caption colours",
  captionColoursChoice:
    "{colours, select, yellowOnBlack {Yellow on black} blackOnWhite {Black on white} blackOnYellow {Black on yellow} other {White on black}}",
  captionPreview: "Captions look like this.",
} as const;
