import { screen, waitFor } from "@testing-library/react";
import { expect } from "vitest";
import { renderViewer } from "../../render-viewer.tsx";

export const ROOM = `(
  defaultPrim = "Room"
  metersPerUnit = 1
  customLayerData = { string language = "en" }
)
class "Parts" { def Cube "Seat" {} }
def Xform "Room" {
  string accessibility:default:label = "Study"
  def Sphere "Ball" {}
  def Cube "Crate" {
    string accessibility:default:label = "Crate"
    string accessibility:size:description = "Knee high."
    string accessibility:size:description:lang:fr = "À hauteur de genou."
    double3 xformOp:translate = (5, 0, 0)
    uniform token[] xformOpOrder = ["xformOp:translate"]
  }
  def Cone "Hat" {
    double3 xformOp:translate = (-5, 0, 0)
    uniform token[] xformOpOrder = ["xformOp:translate"]
  }
  def Xform "Stool" (instanceable = true; references = </Parts>) {
    string accessibility:default:label = "Stool"
  }
}`;

export const button = (name) => screen.getByRole("button", { name });
export const field = (name) => screen.getByRole("textbox", { name });
export const focusIsOn = (find) => waitFor(() => expect(document.activeElement).toBe(find()));

/** The room with the editor open on a prim, as F2 opens it. */
export async function editViewer(prim, options = {}) {
  await import("../../../../src/ui/features/editing/editing-area.tsx");
  await import("../../../../src/authoring/edits/index.ts");
  const page = await renderViewer(ROOM, { start: { prim }, ...options });
  button("Edit").focus();
  await page.user.keyboard("{F2}");
  await waitFor(() => expect(document.activeElement.closest(".words-form")).not.toBeNull());
  const opening = page.heard();
  const said = [];
  return {
    ...page,
    opening,
    /** Exactly this has been said since the last check. */
    async hears(...utterances) {
      await waitFor(() => {
        said.push(...page.heard());
        expect(said).toEqual(utterances);
      });
      said.length = 0;
    },
    written: () =>
      Object.fromEntries(
        page.viewer.scene.state.draft.prims.flatMap(({ path, attributes }) =>
          attributes.map((each) => [`${path}.${each.name}`, each.default]),
        ),
      ),
  };
}
