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
import { createLens, type Eye, WHOLE } from "../camera/camera-state.ts";
import { Ambience } from "../environment/environment-lighting.ts";
import { disposeMesh, screenPass } from "../gpu/fullscreen-pass.ts";
import type { Exhibit } from "../loading/loaded-scene.ts";

const KEY = { color: 0xfff6ea, intensity: 1.7, towards: new Vector3(-0.35, 1, 0.5).normalize() };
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

/** The light, backdrop and ground shadow around whatever is shown. */
export class Studio {
  readonly cameraFor = createLens();
  private readonly scene = new Scene();
  private readonly ambience: Ambience;
  /** The one light that casts shadows. Under a scene's own lights, it plays the strongest distant one. */
  private readonly key = new DirectionalLight();
  private readonly tile = new Vector4();
  private readonly backdrop = screenPass({
    fragmentShader: BACKDROP,
    uniforms: { tile: { value: this.tile } },
  });
  private readonly ground = new Mesh(
    new PlaneGeometry().rotateX(-Math.PI / 2),
    new ShadowMaterial({ opacity: 0.25, depthWrite: false }),
  );
  /** Everywhere that the subject has been. It only grows, so that shadows don't shimmer in playback. */
  private readonly reach = new Box3();
  private subject: Exhibit | undefined;
  private usesSceneLights = true;
  private isStale = true;
  private isCompiled = false;

  constructor(private readonly renderer: WebGLRenderer) {
    this.ambience = new Ambience(renderer, this.scene);
    renderer.shadowMap.enabled = true;
    this.key.shadow.mapSize.setScalar(SHADOW_SIZE);
    this.key.shadow.radius = SHADOW_BLUR;
    this.key.shadow.bias = -0.5 / SHADOW_SIZE;
    // Moving the camera changes no shadow.
    this.key.shadow.autoUpdate = false;
    // After the opaque objects, so that it fills only what they leave.
    this.backdrop.renderOrder = 1;
    this.ground.renderOrder = -1;
    this.ground.receiveShadow = true;
    this.scene.add(this.key, this.key.target, this.backdrop, this.ground);
  }

  /** Forgets the maps that lived only in a context that has been lost. */
  forgetMaps(): void {
    this.ambience.dispose();
    this.startOver();
  }

  present(subject: Exhibit | undefined): void {
    this.subject?.picture.root.removeFromParent();
    this.subject = subject;
    if (subject) this.scene.add(subject.picture.root);
    this.reach.makeEmpty();
    this.ambience.forgetDome();
    this.startOver();
  }

  setLighting(lighting: "scene" | "studio"): void {
    this.usesSceneLights = lighting === "scene";
    this.startOver();
  }

  /** Starts to compile the shaders of a new subject or lighting. */
  compile(eye: Eye): void {
    if (this.isCompiled) return;
    this.isCompiled = true;
    if (this.isStale) this.relight();
    this.renderer.compile(this.scene, this.cameraFor(eye));
  }

  /** Call whenever the subject or its lights have changed. */
  cover(bounds: Box3): void {
    const { ground, reach } = this;
    this.isStale = true;
    if (bounds.isEmpty() || reach.containsBox(bounds)) return;
    const isFirst = reach.isEmpty();
    const { radius } = reach.union(bounds).getBoundingSphere(new Sphere());
    // The ground stays where the subject first stood.
    const height = isFirst ? reach.min.y - radius / 500 : ground.position.y;
    // Only as large as the shadow can be, because each of its pixels is costly.
    const slant = KEY.towards.clone().multiplyScalar((height - reach.max.y) / KEY.towards.y);
    const shaded = reach
      .clone()
      .translate(slant)
      .union(reach)
      .expandByScalar(radius / 50);
    shaded.getCenter(ground.position).setY(height);
    shaded.getSize(ground.scale);
  }

  /** Draws to the current target, which holds `tile` of the image. With a material, only the subject, in that. */
  render(eye: Eye, tile: Rectangle = WHOLE, material: Material | null = null): void {
    const { renderer, scene } = this;
    if (this.isStale && !material) this.relight();
    this.tile.fromArray(tile);
    this.backdrop.visible = !material;
    this.ground.visible = !material && !this.reach.isEmpty() && !this.sceneLights();
    scene.overrideMaterial = material;
    renderer.clippingPlanes = [...eye.planes];
    renderer.render(scene, this.cameraFor(eye));
  }

  dispose(): void {
    this.ambience.dispose();
    this.key.dispose();
    disposeMesh(this.backdrop);
    disposeMesh(this.ground);
  }

  private startOver(): void {
    this.isStale = true;
    this.isCompiled = false;
  }

  private sceneLights() {
    const lights = this.subject?.lights;
    return this.usesSceneLights && lights?.areUseful ? lights.shining : undefined;
  }

  private relight(): void {
    const { key } = this;
    const shining = this.sceneLights();
    this.isStale = false;
    if (this.subject) this.subject.lights.root.visible = shining !== undefined;
    for (const { lamp } of shining ?? []) lamp.visible = true;
    this.ambience.follow(shining);

    const sun = shining?.find(({ emitter }) => emitter.kind === "distant" && emitter.castsShadows)?.lamp;
    if (sun) sun.visible = false;
    key.visible = key.castShadow = !shining || sun !== undefined;
    key.color.set(sun?.color ?? KEY.color);
    key.intensity = (sun ?? KEY).intensity;
    this.aimKey(sun?.getWorldDirection(new Vector3()) ?? KEY.towards);
  }

  private aimKey(towards: Vector3): void {
    const { key } = this;
    const { center, radius } = this.reach.isEmpty()
      ? new Sphere(undefined, 1)
      : this.reach.getBoundingSphere(new Sphere());
    key.target.position.copy(center);
    key.position.copy(center).addScaledVector(towards, radius * 2);
    const lens = {
      left: -radius,
      right: radius,
      top: radius,
      bottom: -radius,
      near: radius,
      far: radius * 5,
    };
    Object.assign(key.shadow.camera, lens).updateProjectionMatrix();
    key.shadow.needsUpdate = true;
    // A bias along the normal would put the back of every double-sided surface in its own shadow.
    for (const { customDepthMaterial } of this.subject?.picture.root.children ?? []) {
      if (customDepthMaterial) Object.assign(customDepthMaterial, SLOPE_BIAS);
    }
  }
}
