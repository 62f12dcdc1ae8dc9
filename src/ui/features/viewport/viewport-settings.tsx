import { RadioGroup } from "../../components/radio-group.tsx";
import { useMessages, useSelector, useViewer, useViewerState } from "../../core/state/hooks.ts";
import { hasViewport } from "../../core/viewport/viewport-controller.ts";
import { useCaptionStyle } from "./captions.tsx";

const SWITCHES = ["highContrast", "isolateSelection"] as const;
const SIZES = ["small", "medium", "large", "huge"] as const;
const SIZE_LABELS = {
  small: "captionSmall",
  medium: "captionMedium",
  large: "captionLarge",
  huge: "captionHuge",
} as const;
const COLOURS = ["whiteOnBlack", "yellowOnBlack", "blackOnWhite", "blackOnYellow"] as const;

export function ViewportSettings() {
  const viewer = useViewer();
  const { setPreferences } = viewer;
  const { text } = useMessages();
  const preferences = useViewerState((state) => state.preferences);
  const canDraw = useSelector(() => hasViewport(viewer));
  const captionStyle = useCaptionStyle();
  return (
    <div className="viewport-settings">
      {canDraw &&
        SWITCHES.map((name) => (
          <label key={name}>
            <input
              type="checkbox"
              checked={preferences[name]}
              onChange={({ currentTarget }) => setPreferences({ [name]: currentTarget.checked })}
            />
            {text(name)}
          </label>
        ))}
      <RadioGroup
        legend={text("captionSize")}
        choices={SIZES.map((size) => ({ value: size, label: text(SIZE_LABELS[size]) }))}
        chosen={preferences.captionSize}
        onChoose={(captionSize) => setPreferences({ captionSize })}
      />
      <RadioGroup
        legend={text("captionColours")}
        choices={COLOURS.map((colours) => ({
          value: colours,
          label: text(colours),
        }))}
        chosen={preferences.captionColours}
        onChoose={(captionColours) => setPreferences({ captionColours })}
      />
      <div className="caption-preview" {...captionStyle}>
        <p className="caption">{text("captionPreview")}</p>
      </div>
    </div>
  );
}
