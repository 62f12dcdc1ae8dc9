import {
  Box3,
  DirectionalLight,
  type Material,
  Mesh,
  PlaneGeometry,
  Scene,
  ShadowMaterial,
  Sphere,
  Vector3,
  Vector4,
  type WebGLRenderer,
} from "three";
import type { Rectangle } from "../../scene/index.ts";
import { type CameraState, createCameraCache, UNIT_RECTANGLE } from "../camera/camera-state.ts";
import { EnvironmentLighting } from "../environment/environment-lighting.ts";
import { disposeMesh, fullscreenPass } from "../gpu/fullscreen-pass.ts";
import type { LoadedScene } from "../loading/loaded-scene.ts";

const KEY_LIGHT = { color: 0xfff6ea, intensity: 1.7, towards: new Vector3(-0.35, 1, 0.5).normalize() };
const SHADOW_SIZE = 1024;
/** In texels. */
const SHADOW_BLUR = 3;
const SLOPE_BIAS = {
  polygonOffset: true,
  polygonOffsetFactor: 1.5 * (SHADOW_BLUR + 1),
  polygonOffsetUnits: 1,
};

// A middle tone, against which both black and white objects can be seen.
const BACKDROP = /* glsl */ `
uniform vec4 tile;
varying vec2 vUv;
void main() {
  vec2 offset = mix(tile.xy, tile.zw, vUv) - vec2(0.5, 0.45);
  gl_FragColor = vec4(mix(vec3(0.44, 0.48, 0.54), vec3(0.25, 0.28, 0.34), 1.8 * dot(offset, offset)), 1.0);
  #ifndef TONE_MAPPING
    // Glass reads this as linear light, and then tone-maps it, which takes 0.04 off.
    gl_FragColor.rgb = sRGBTransferEOTF(gl_FragColor).rgb + 0.04;
  #endif
}`;

/** Renders the loaded scene with its lighting, a backdrop and a ground shadow. */
export class SceneRenderer {
  readonly cameraFor = createCameraCache();
  private readonly scene = new Scene();
  private readonly environment: EnvironmentLighting;
  /** The one light that casts shadows. Under a scene's own lights, it replaces the strongest distant one. */
  private readonly keyLight = new DirectionalLight();
  private readonly tile = new Vector4();
  private readonly backdrop = fullscreenPass({
    fragmentShader: BACKDROP,
    uniforms: { tile: { value: this.tile } },
  });
  private readonly ground = new Mesh(
    new PlaneGeometry().rotateX(-Math.PI / 2),
    new ShadowMaterial({ opacity: 0.25, depthWrite: false }),
  );
  /** The union of the scene's bounds so far. It only grows, so that shadows don't shimmer in playback. */
  private readonly totalBounds = new Box3();
  private loadedScene: LoadedScene | undefined;
  private usesSceneLights = true;
  private isStale = true;
  private isCompiled = false;

  constructor(private readonly renderer: WebGLRenderer) {
    this.environment = new EnvironmentLighting(renderer, this.scene);
    renderer.shadowMap.enabled = true;
    this.keyLight.shadow.mapSize.setScalar(SHADOW_SIZE);
    this.keyLight.shadow.radius = SHADOW_BLUR;
    this.keyLight.shadow.bias = -0.5 / SHADOW_SIZE;
    // Moving the camera changes no shadow.
    this.keyLight.shadow.autoUpdate = false;
    // After the opaque objects, so that it fills only what they leave.
    this.backdrop.renderOrder = 1;
    this.ground.renderOrder = -1;
    this.ground.receiveShadow = true;
    this.scene.add(this.keyLight, this.keyLight.target, this.backdrop, this.ground);
  }

  /** Call after a context loss: the environment maps exist only on the GPU. */
  discardMaps(): void {
    this.environment.dispose();
    this.invalidate();
  }

  setScene(loadedScene: LoadedScene | undefined): void {
    this.loadedScene?.renderScene.root.removeFromParent();
    this.loadedScene = loadedScene;
    if (loadedScene) this.scene.add(loadedScene.renderScene.root);
    this.totalBounds.makeEmpty();
    this.environment.discardDome();
    this.invalidate();
  }

  setLighting(lighting: "scene" | "studio"): void {
    this.usesSceneLights = lighting === "scene";
    this.invalidate();
  }

  /** Starts to compile the shaders of a new scene or lighting. */
  compile(cameraState: CameraState): void {
    if (this.isCompiled) return;
    this.isCompiled = true;
    if (this.isStale) this.updateLighting();
    this.renderer.compile(this.scene, this.cameraFor(cameraState));
  }

  /** Call whenever the scene or its lights have changed. */
  updateBounds(bounds: Box3): void {
    const { ground, totalBounds } = this;
    this.isStale = true;
    if (bounds.isEmpty() || totalBounds.containsBox(bounds)) return;
    const isFirst = totalBounds.isEmpty();
    const { radius } = totalBounds.union(bounds).getBoundingSphere(new Sphere());
    // The ground stays at the height of the scene's first bounds.
    const height = isFirst ? totalBounds.min.y - radius / 500 : ground.position.y;
    // Only as large as the shadow can be, because each of its pixels is costly.
    const slant = KEY_LIGHT.towards
      .clone()
      .multiplyScalar((height - totalBounds.max.y) / KEY_LIGHT.towards.y);
    const shaded = totalBounds
      .clone()
      .translate(slant)
      .union(totalBounds)
      .expandByScalar(radius / 50);
    shaded.getCenter(ground.position).setY(height);
    shaded.getSize(ground.scale);
  }

  /** Draws `tile` of the image to the current target. `material` overrides the scene's, and hides the backdrop. */
  render(cameraState: CameraState, tile: Rectangle = UNIT_RECTANGLE, material: Material | null = null): void {
    const { renderer, scene } = this;
    if (this.isStale && !material) this.updateLighting();
    this.tile.fromArray(tile);
    this.backdrop.visible = !material;
    this.ground.visible = !material && !this.totalBounds.isEmpty() && !this.sceneLights();
    scene.overrideMaterial = material;
    renderer.clippingPlanes = [...cameraState.planes];
    renderer.render(scene, this.cameraFor(cameraState));
  }

  dispose(): void {
    this.environment.dispose();
    this.keyLight.dispose();
    disposeMesh(this.backdrop);
    disposeMesh(this.ground);
  }

  private invalidate(): void {
    this.isStale = true;
    this.isCompiled = false;
  }

  private sceneLights() {
    const lights = this.loadedScene?.lights;
    return this.usesSceneLights && lights?.illuminateScene ? lights.activeLights : undefined;
  }

  private updateLighting(): void {
    const { keyLight } = this;
    const activeLights = this.sceneLights();
    this.isStale = false;
    if (this.loadedScene) this.loadedScene.lights.root.visible = activeLights !== undefined;
    for (const { light } of activeLights ?? []) light.visible = true;
    this.environment.update(activeLights);

    const sun = activeLights?.find(
      ({ emitter }) => emitter.kind === "distant" && emitter.castsShadows,
    )?.light;
    if (sun) sun.visible = false;
    keyLight.visible = keyLight.castShadow = !activeLights || sun !== undefined;
    keyLight.color.set(sun?.color ?? KEY_LIGHT.color);
    keyLight.intensity = (sun ?? KEY_LIGHT).intensity;
    this.aimKeyLight(sun?.getWorldDirection(new Vector3()) ?? KEY_LIGHT.towards);
  }

  private aimKeyLight(towards: Vector3): void {
    const { keyLight } = this;
    const { center, radius } = this.totalBounds.isEmpty()
      ? new Sphere(undefined, 1)
      : this.totalBounds.getBoundingSphere(new Sphere());
    keyLight.target.position.copy(center);
    keyLight.position.copy(center).addScaledVector(towards, radius * 2);
    const frustum = {
      left: -radius,
      right: radius,
      top: radius,
      bottom: -radius,
      near: radius,
      far: radius * 5,
    };
    Object.assign(keyLight.shadow.camera, frustum).updateProjectionMatrix();
    keyLight.shadow.needsUpdate = true;
    // A bias along the normal would put the back of every double-sided surface in its own shadow.
    for (const { customDepthMaterial } of this.loadedScene?.renderScene.root.children ?? []) {
      if (customDepthMaterial) Object.assign(customDepthMaterial, SLOPE_BIAS);
    }
  }
}
