import { TONES } from "./g-buffer-material.ts";

/** The edge pass: fills the G-buffer's pixels with flat tones, and draws lines at silhouettes, creases and id changes. */
export const EDGE_SHADER = /* glsl */ `
#include <common>
uniform sampler2D gBuffer, depths;
uniform vec2 lineWidth, range;
uniform float background, lineSize;
uniform bool isOrthographicView;
varying vec2 vUv;
${TONES}
// Each level has a contrast of more than 3 to 1 with the next.
const vec3 LUMINANCES = vec3(0.03, 0.22, 0.8);

vec3 colourOf(float tone) {
  int code = int(tone * 255.0 + 0.5) - 1;
  float wanted = LUMINANCES[code % int(LEVELS)];
  float hue = float(code / int(LEVELS));
  if (hue == 0.0) return vec3(wanted);
  vec3 pure = pow2(saturate(abs(mod((hue - 1.0) / HUES * 6.0 + vec3(0.0, 4.0, 2.0), 6.0) - 3.0) - 1.0));
  float own = luminance(pure);
  return own > wanted ? pure * wanted / own : mix(pure, vec3(1.0), (wanted - own) / (1.0 - own));
}

vec3 normalOf(vec4 texel) {
  vec2 across = texel.xy * 2.0 - 1.0;
  return vec3(across, sqrt(saturate(1.0 - dot(across, across))));
}

// A line is drawn on the further of two surfaces, so that a small thing keeps its colour. Second differences
// are zero on a plane and small on a curve, at any viewing angle.
float edge(vec4 here, float depth, float depthStep, vec2 arm) {
  vec2 offset = arm * lineWidth;
  vec4 a = textureLod(gBuffer, vUv + offset, 0.0);
  vec4 b = textureLod(gBuffer, vUv - offset, 0.0);
  if (here.a == 0.0) return float(a.a + b.a > 0.0);
  vec2 rise = vec2(textureLod(depths, vUv + offset, 0.0).r, textureLod(depths, vUv - offset, 0.0).r) - depth;
  if (rise.x + rise.y < -depthStep) return 1.0;
  if (rise.x + rise.y > depthStep) return 0.0;
  if (a.b != here.b || b.b != here.b) return float((a.b != here.b && rise.x <= 0.0) || (b.b != here.b && rise.y <= 0.0));
  vec3 near = normalOf(textureLod(gBuffer, vUv + 0.45 * offset, 0.0)) + normalOf(textureLod(gBuffer, vUv - 0.45 * offset, 0.0));
  return smoothstep(0.5, 0.65, length(near - 2.0 * normalOf(here)));
}

void main() {
  vec4 here = textureLod(gBuffer, vUv, 0.0);
  float depth = textureLod(depths, vUv, 0.0).r;
  // How much the depth buffer changes over a few widths of a line, at this distance.
  float span = range.y - range.x;
  float depthStep = 4e-7 + 3.0 * lineSize * (isOrthographicView ? 1.0 : range.y - depth * span) / span;
  // The outer silhouette is thicker than the inner lines.
  float scale = here.a == 0.0 ? 1.6 : 1.0;
  float edgeSum = edge(here, depth, depthStep, scale * vec2(1.0, 0.0)) + edge(here, depth, depthStep, scale * vec2(0.0, 1.0))
    + edge(here, depth, depthStep, scale * vec2(0.7, 0.7)) + edge(here, depth, depthStep, scale * vec2(0.7, -0.7));
  vec3 fill = here.a == 0.0 ? vec3(background) : colourOf(here.a);
  // The line is the opposite of the background, unless the fill is too close to that colour.
  float line = float(luminance(fill) < mix(0.3, 0.1, background));
  gl_FragColor = vec4(mix(sRGBTransferOETF(vec4(fill, 1.0)).rgb, vec3(line), saturate(edgeSum / 1.7)), 1.0);
}`;
