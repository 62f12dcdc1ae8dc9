import {
  Box3,
  DirectionalLight,
  Mesh,
  type Object3D,
  PlaneGeometry,
  Scene,
  ShadowMaterial,
  Sphere,
  Vector3,
  type WebGLRenderer,
} from "three";
import { createEnvironment } from "./environment.ts";
import { disposeMesh, screenPass } from "./screen-pass.ts";

const TOWARDS_KEY = new Vector3(-0.35, 1, 0.5).normalize();
const SHADOW_SIZE = 1024;

// A middle tone, against which both black and white objects can be seen.
const BACKDROP = /* glsl */ `
varying vec2 vUv;
void main() {
  vec2 offset = vUv - vec2(0.5, 0.45);
  gl_FragColor = vec4(mix(vec3(0.44, 0.48, 0.54), vec3(0.25, 0.28, 0.34), 1.8 * dot(offset, offset)), 1.0);
}`;

/** The light, backdrop and ground shadow around whatever is shown. */
export class Studio {
  readonly scene = new Scene();
  private readonly key = new DirectionalLight(0xfff6ea, 1.7);
  private readonly backdrop = screenPass({ fragmentShader: BACKDROP });
  private readonly ground = new Mesh(
    new PlaneGeometry().rotateX(-Math.PI / 2),
    new ShadowMaterial({ opacity: 0.25, depthWrite: false }),
  );
  /** Everywhere that the subject has been. It only grows, so that shadows don't shimmer in playback. */
  private readonly reach = new Box3();
  private environment: ReturnType<typeof createEnvironment> | undefined;
  private subject: Object3D | undefined;

  constructor(private readonly renderer: WebGLRenderer) {
    renderer.shadowMap.enabled = true;
    this.key.castShadow = true;
    this.key.shadow.mapSize.setScalar(SHADOW_SIZE);
    this.key.shadow.radius = 3;
    // Moving the camera changes no shadow.
    this.key.shadow.autoUpdate = false;
    // After the opaque objects, so that it fills only what they leave.
    this.backdrop.renderOrder = 1;
    this.ground.renderOrder = -1;
    this.ground.receiveShadow = true;
    this.ground.visible = false;
    this.scene.add(this.key, this.key.target, this.backdrop, this.ground);
    this.light();
  }

  /** Draws the maps that live only on the graphics card; again when a lost context comes back. */
  light(): void {
    this.environment?.dispose();
    this.environment = createEnvironment(this.renderer);
    this.scene.environment = this.environment.texture;
    this.key.shadow.needsUpdate = true;
  }

  present(subject: Object3D | undefined): void {
    this.subject?.removeFromParent();
    this.subject = subject;
    if (subject) this.scene.add(subject);
    this.reach.makeEmpty();
    this.ground.visible = false;
  }

  /** Call whenever the subject has moved. */
  cover(bounds: Box3): void {
    const { key, ground, reach } = this;
    key.shadow.needsUpdate = true;
    if (bounds.isEmpty() || reach.containsBox(bounds)) return;
    const { center, radius } = reach.union(bounds).getBoundingSphere(new Sphere());
    // The ground stays where the subject first stood.
    const height = ground.visible ? ground.position.y : reach.min.y - radius / 500;
    // Only as large as the shadow can be, because each of its pixels is costly.
    const slant = TOWARDS_KEY.clone().multiplyScalar((height - reach.max.y) / TOWARDS_KEY.y);
    const shaded = reach
      .clone()
      .translate(slant)
      .union(reach)
      .expandByScalar(radius / 50);
    shaded.getCenter(ground.position).setY(height);
    shaded.getSize(ground.scale);
    ground.visible = true;

    key.target.position.copy(center);
    key.position.copy(center).addScaledVector(TOWARDS_KEY, radius * 2);
    key.shadow.normalBias = (radius * 6) / SHADOW_SIZE;
    const lens = {
      left: -radius,
      right: radius,
      top: radius,
      bottom: -radius,
      near: radius,
      far: radius * 5,
    };
    Object.assign(key.shadow.camera, lens).updateProjectionMatrix();
  }

  dispose(): void {
    this.environment?.dispose();
    this.key.dispose();
    disposeMesh(this.backdrop);
    disposeMesh(this.ground);
  }
}
