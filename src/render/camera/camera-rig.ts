import { Box3, MathUtils, Matrix4, PerspectiveCamera, Quaternion, Vector2, Vector3 } from "three";
import { OrbitControls } from "three/addons/controls/OrbitControls.js";
import { DEFAULT_DIRECTION } from "../objects/home-direction.ts";
import { type CameraState, depthOf } from "./camera-state.ts";
import { viewToFit } from "./framing.ts";

const HOME_FOV = 35;
const UNSCALED = new Vector3(1, 1, 1);

/** The user's own camera, and the ways to move it. */
export class CameraRig {
  private readonly camera = new PerspectiveCamera(HOME_FOV);
  private readonly controls: OrbitControls;
  /** The scene's bounds. */
  readonly bounds = new Box3();
  /** What the camera was last fitted to. It stays fitted through resizes, until the user moves it. */
  private framed: readonly Vector3[] | undefined;
  private isPlacing = false;
  // The parts of a scene's camera that OrbitControls lacks. They are kept until a reset, to avoid a jump.
  private readonly roll = new Quaternion();
  private readonly shift = new Vector2();
  private isOrthographic = false;

  constructor(
    private readonly canvas: HTMLElement,
    private readonly onMoved: () => void,
    onDragChange: (isDragging: boolean) => void,
  ) {
    this.camera.position.copy(DEFAULT_DIRECTION);
    this.controls = new OrbitControls(this.camera, canvas);
    // The style sheet decides which gestures are left to the page.
    canvas.style.touchAction = "";
    this.controls.addEventListener("change", this.moved);
    this.controls.addEventListener("start", () => onDragChange(true));
    this.controls.addEventListener("end", () => onDragChange(false));
    // The controls report no change below a fixed distance, which a tiny scene never reaches.
    canvas.addEventListener("wheel", this.moved, { passive: true });
  }

  setAspect(aspect: number): void {
    if (aspect === this.camera.aspect) return;
    this.camera.aspect = aspect;
    if (this.framed) this.frame(this.framed);
  }

  cameraState(): CameraState {
    const { camera, isOrthographic, shift } = this;
    const distance = this.controls.getDistance();
    const half = Math.tan(MathUtils.degToRad(camera.fov / 2)) * (isOrthographic ? distance : 1);
    const [x, y, wide] = [shift.x * half, shift.y * half, half * camera.aspect];
    return {
      matrix: new Matrix4().compose(camera.position, camera.quaternion.clone().multiply(this.roll), UNSCALED),
      isOrthographic,
      window: [x - wide, y - half, x + wide, y + half],
      near: isOrthographic ? -Infinity : distance / 100,
      far: Infinity,
      planes: [],
    };
  }

  /** Copies another camera exactly, with the orbit target at the scene's depth in front of it. */
  matchCamera(cameraState: CameraState): void {
    const { camera } = this;
    const [left, bottom, right, top] = cameraState.window;
    const half = (top - bottom) / 2;
    const { depth, radius } = depthOf(this.bounds, cameraState);
    const distance = Math.max(depth, radius / 10) || 1;
    camera.fov = 2 * MathUtils.radToDeg(Math.atan(cameraState.isOrthographic ? half / distance : half));
    this.isOrthographic = cameraState.isOrthographic;
    this.shift.set(left + right, bottom + top).divideScalar(2 * half);
    const rotation = new Quaternion().setFromRotationMatrix(cameraState.matrix);
    // Looking straight down, OrbitControls takes its up direction from a small horizontal offset.
    const back = new Vector3(0, 0, 1).applyQuaternion(rotation);
    if (Math.abs(back.y) > 1 - 1e-9) back.set(0, -1e-5 * back.y, 1).applyQuaternion(rotation);
    this.place(
      new Vector3().setFromMatrixPosition(cameraState.matrix).addScaledVector(back, -distance),
      back,
      distance,
    );
    this.roll.copy(camera.quaternion).invert().multiply(rotation);
    this.framed = undefined;
  }

  /** Fits the points in the view, with the usual lens. */
  frame(
    points: readonly Vector3[],
    direction = this.camera.getWorldDirection(new Vector3()).negate(),
  ): boolean {
    if (points.length === 0) return false;
    this.camera.fov = HOME_FOV;
    this.isOrthographic = false;
    this.roll.identity();
    this.shift.set(0, 0);
    const { target, distance } = viewToFit(points, direction, this.camera);
    this.place(target, direction, distance);
    this.framed = points;
    return true;
  }

  orbit(leftDegrees: number, upDegrees: number): void {
    this.controls.rotateLeft(MathUtils.degToRad(leftDegrees));
    this.controls.rotateUp(MathUtils.degToRad(upDegrees));
    this.moved();
  }

  pan(x: number, y: number): void {
    this.camera.updateMatrix();
    const step = new Vector3(x, y, 0).applyQuaternion(this.roll).multiplyScalar(this.canvas.clientHeight);
    // The controls take a drag, in pixels.
    this.controls.pan(-step.x, step.y);
    this.moved();
  }

  zoom(factor: number): void {
    this.controls.dollyIn(1 / factor);
    this.moved();
  }

  dispose(): void {
    this.canvas.removeEventListener("wheel", this.moved);
    this.controls.dispose();
  }

  private place(target: Vector3, direction: Vector3, distance: number): void {
    const { controls } = this;
    controls.target.copy(target);
    this.camera.position.copy(target).addScaledVector(direction, distance);
    controls.minDistance = distance / 1000;
    controls.maxDistance = Math.max(distance, this.bounds.getSize(new Vector3()).length()) * 100;
    this.isPlacing = true;
    controls.update();
    this.isPlacing = false;
  }

  private readonly moved = () => {
    if (this.isPlacing) return;
    this.framed = undefined;
    this.onMoved();
  };
}
