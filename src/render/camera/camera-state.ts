import { type Box3, Matrix4, OrthographicCamera, PerspectiveCamera, Plane, Sphere, Vector3 } from "three";
import type { Rectangle, Shot } from "../../scene/index.ts";

/** A camera's pose and projection in three's world, whether the user's camera or one of the scene's. */
export interface CameraState {
  readonly matrix: Matrix4;
  readonly isOrthographic: boolean;
  /** The edges of the view, at a distance of one unit. */
  readonly window: Rectangle;
  readonly near: number;
  readonly far: number;
  readonly planes: readonly Plane[];
}

export const UNIT_RECTANGLE: Rectangle = [0, 0, 1, 1];
/** The greatest ratio of far to near that a 24-bit depth buffer can resolve. */
const DEPTH_RATIO = 1e5;

export function cameraStateOf(shot: Shot, stageToWorld: Matrix4): CameraState {
  const matrix = new Matrix4().fromArray(shot.matrix).premultiply(stageToWorld);
  const planes: Plane[] = [];
  for (let at = 0; at + 4 <= shot.clippingPlanes.length; at += 4) {
    const plane = new Plane(new Vector3().fromArray(shot.clippingPlanes, at), shot.clippingPlanes[at + 3]);
    if (plane.normal.lengthSq() > 0) planes.push(plane.normalize().applyMatrix4(matrix));
  }
  const [near, far] = shot.clippingRange;
  return { matrix, isOrthographic: shot.isOrthographic, window: shot.window, near, far, planes };
}

/** How far in front of the camera the centre of the bounds is, and their radius. */
export function depthOf(bounds: Box3, { matrix }: Pick<CameraState, "matrix">) {
  const { center, radius } = bounds.getBoundingSphere(new Sphere());
  return { depth: -center.applyMatrix4(matrix.clone().invert()).z, radius };
}

/** Narrows the clipping range to the scene and its ground shadow, so that depth is precise at any scale. */
export function tightenClipping(cameraState: CameraState, bounds: Box3): CameraState {
  const { depth, radius } = bounds.isEmpty() ? { depth: 1, radius: 1 } : depthOf(bounds, cameraState);
  const reach = 3 * radius || 1;
  const far = Math.min(cameraState.far, Math.max(depth, cameraState.near, 0) + reach);
  const near = Math.max(
    cameraState.near,
    Math.min(depth - reach, far / 2),
    cameraState.isOrthographic ? -Infinity : far / DEPTH_RATIO,
  );
  return { ...cameraState, near, far };
}

/** A sub-rectangle. `part` is in fractions of the whole, from 0 to 1. */
export function partOf([left, bottom, right, top]: Rectangle, part: Rectangle): Rectangle {
  const [width, height] = [right - left, top - bottom];
  return [
    left + part[0] * width,
    bottom + part[1] * height,
    left + part[2] * width,
    bottom + part[3] * height,
  ];
}

/** Widens or heightens a window to an aspect ratio. `inner` is the part that the original takes up. */
export function expanded(window: Rectangle, aspect: number): { window: Rectangle; inner: Rectangle } {
  const ratio = aspect / ((window[2] - window[0]) / (window[3] - window[1]));
  const [x, y] = [Math.max(ratio, 1), Math.max(1 / ratio, 1)];
  const centred = (width: number, height: number) =>
    [0.5 - width / 2, 0.5 - height / 2, 0.5 + width / 2, 0.5 + height / 2] as const;
  return { window: partOf(window, centred(x, y)), inner: centred(1 / x, 1 / y) };
}

/** The pixels whose centres are in a part of an image. The right and top edges are exclusive. */
export function pixelsIn(part: Rectangle, width: number, height: number): Rectangle {
  const edge = (at: number, size: number) => Math.min(Math.max(Math.ceil(at * size - 0.5), 0), size);
  return [edge(part[0], width), edge(part[1], height), edge(part[2], width), edge(part[3], height)];
}

/** Turns camera states into three.js cameras. It reuses them, because the renderer keeps buffers for each. */
export function createCameraCache() {
  const [perspective, orthographic] = [new PerspectiveCamera(), new OrthographicCamera()];
  return ({ matrix, isOrthographic, window, near, far }: CameraState) => {
    const camera = Object.assign(isOrthographic ? orthographic : perspective, { near, far });
    const [left, bottom, right, top] = window;
    const { projectionMatrix } = camera;
    if (isOrthographic) projectionMatrix.makeOrthographic(left, right, top, bottom, near, far);
    else projectionMatrix.makePerspective(left * near, right * near, top * near, bottom * near, near, far);
    camera.projectionMatrixInverse.copy(projectionMatrix).invert();
    matrix.decompose(camera.position, camera.quaternion, new Vector3());
    camera.updateMatrixWorld();
    return camera;
  };
}
