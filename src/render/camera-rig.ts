import { Box3, MathUtils, PerspectiveCamera, Raycaster, Sphere, Vector2, Vector3 } from "three";
import { OrbitControls } from "three/addons/controls/OrbitControls.js";
import { viewToFit } from "./framing.ts";

/** From the front, a little to the right and above. */
const HOME_DIRECTION = new Vector3(0.5, 0.42, 1).normalize();

/** The camera, and the ways to move it. */
export class CameraRig {
  readonly camera = new PerspectiveCamera(35);
  private readonly controls: OrbitControls;
  private readonly bounds = new Box3();
  /** What the camera was last fitted to. It stays fitted through resizes, until the user moves it. */
  private framed: readonly Vector3[] | undefined;

  constructor(
    private readonly canvas: HTMLElement,
    private readonly onChange: () => void,
  ) {
    this.camera.position.copy(HOME_DIRECTION);
    this.controls = new OrbitControls(this.camera, canvas);
    this.controls.addEventListener("change", onChange);
    // The controls report no change below a fixed distance, which a tiny scene never reaches.
    canvas.addEventListener("wheel", onChange, { passive: true });
    this.controls.addEventListener("start", () => {
      this.framed = undefined;
    });
  }

  /** Tells the rig what there now is to see. */
  cover(bounds: Box3): void {
    this.bounds.copy(bounds);
  }

  setAspect(aspect: number): void {
    if (aspect === this.camera.aspect) return;
    this.camera.aspect = aspect;
    if (this.framed) this.frame(this.framed);
  }

  /** Frames the points from the home direction. */
  reset(points: readonly Vector3[]): boolean {
    return this.frame(points, HOME_DIRECTION);
  }

  frame(
    points: readonly Vector3[],
    direction = this.camera.getWorldDirection(new Vector3()).negate(),
  ): boolean {
    if (points.length === 0) return false;
    const { target, distance } = viewToFit(points, direction, this.camera);
    this.controls.target.copy(target);
    this.camera.position.copy(target).addScaledVector(direction, distance);
    this.controls.minDistance = distance / 1000;
    this.controls.maxDistance = Math.max(distance, this.bounds.getSize(new Vector3()).length()) * 100;
    this.controls.update();
    this.framed = points;
    this.onChange();
    return true;
  }

  orbit(leftDegrees: number, upDegrees: number): void {
    this.controls.rotateLeft(MathUtils.degToRad(leftDegrees));
    this.controls.rotateUp(MathUtils.degToRad(upDegrees));
    this.movedByKey();
  }

  pan(x: number, y: number): void {
    this.camera.updateMatrix();
    // The controls take a drag, in pixels.
    this.controls.pan(-x * this.canvas.clientHeight, y * this.canvas.clientHeight);
    this.movedByKey();
  }

  zoom(factor: number): void {
    this.controls.dollyIn(1 / factor);
    this.movedByKey();
  }

  /** Hugs the scene and its ground shadow, so that depth is precise at any scale. */
  fitClippingPlanes(): void {
    const { camera } = this;
    if (!this.bounds.isEmpty()) {
      const { center, radius } = this.bounds.getBoundingSphere(new Sphere());
      const depth = center.sub(camera.position).dot(camera.getWorldDirection(new Vector3()));
      camera.near = Math.max(depth - 3 * radius, this.controls.getDistance() / 100);
      camera.far = Math.max(depth + 3 * radius, camera.near * 2);
    }
    camera.updateProjectionMatrix();
  }

  rayThrough(x: number, y: number): Raycaster {
    const ray = new Raycaster();
    ray.setFromCamera(new Vector2(x, y), this.camera);
    return ray;
  }

  dispose(): void {
    this.canvas.removeEventListener("wheel", this.onChange);
    this.controls.dispose();
  }

  private movedByKey(): void {
    this.framed = undefined;
    this.onChange();
  }
}
