import { act, screen } from "@testing-library/react";
import { renderViewer } from "../../render-viewer.tsx";
import { FROM_FRONT, ROOM } from "./room.ts";

export const button = (name) => screen.getByRole("button", { name });
const pad = () => screen.getByRole("toolbar", { name: "Move to the nearest object" });

/** The room, seen from the front, with nothing said yet. */
export async function exploreRoom(options = {}, scene = ROOM) {
  const page = await renderViewer(scene, options);
  page.viewport.cameraFrustum.mockReturnValue(FROM_FRONT);
  page.heard();
  return {
    ...page,
    selected: () => page.viewer.scene.state.selected,
    async press(keys) {
      act(() => pad().focus());
      await page.user.keyboard(keys);
      return page.heard();
    },
  };
}
