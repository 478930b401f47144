// Colours here are sRGB and are written out unconverted, so that a cut face matches the colour bar exactly.

export const SOIL_VERTEX = /* glsl */ `
varying vec3 place;
varying vec3 facing;
void main() {
  place = (modelMatrix * vec4(position, 1.0)).xyz;
  facing = normal;
  gl_Position = projectionMatrix * viewMatrix * vec4(place, 1.0);
}`;

export const SOIL_FRAGMENT = /* glsl */ `
uniform sampler2D section, palette;
uniform vec2 solved, barrier, roots; // (half-width, depth)
uniform vec3 size; // half-length in x, depth of the cut, half-length in z
uniform vec4 layers[MAX_LAYERS]; // colour, and depth of the base
uniform float cutX, spacing, pondRadius, pixelRatio;
uniform int bulbs, layerCount;
uniform bool planar, hasFront;
varying vec3 place;
varying vec3 facing;

const vec3 FRONT = vec3(0.949, 0.443, 0.110);
const vec3 ROOTS = vec3(0.184, 0.490, 0.196);
const vec3 INK = vec3(0.122, 0.161, 0.200);

float hash(vec2 p) {
  vec3 q = fract(p.xyx * 0.1031);
  q += dot(q, q.yzx + 33.33);
  return fract((q.x + q.y) * q.z);
}

float noise(vec2 p) {
  vec2 i = floor(p), f = smoothstep(0.0, 1.0, fract(p));
  return mix(mix(hash(i), hash(i + vec2(1, 0)), f.x), mix(hash(i + vec2(0, 1)), hash(i + 1.0), f.x), f.y) - 0.5;
}

// How much of this pixel is covered by a line along offset = 0, where the offset changes by slope per pixel.
float stroke(float offset, float slope, float width) {
  return clamp(0.5 * width * pixelRatio + 0.5 - abs(offset) / max(slope, 1e-6), 0.0, 1.0);
}

// Where lone bulbs overlap, the wetter is shown. Negative where nothing was simulated.
vec2 sampleBulbs(float depth, out float nearest) {
  vec2 texels = vec2(textureSize(section, 0)), wettest = vec2(-1.0);
  nearest = 1e9;
  for (int i = 0; i < bulbs; i++) {
    float radius = planar ? abs(place.x) : length(place.xz - vec2(cutX + float(i) * spacing, 0.0));
    nearest = min(nearest, radius);
    vec2 at = vec2(radius, depth) / solved;
    if (max(at.x, at.y) < 1.005) wettest = max(wettest, textureLod(section, (at * (texels - 1.0) + 0.5) / texels, 0.0).rg);
  }
  return wettest;
}

void main() {
  float depth = max(-place.y, 0.0), span = max(size.y, 2.0 * size.z), radius;
  vec2 water = sampleBulbs(depth, radius);
  bool level = abs(facing.y) > 0.5, top = level && depth < 0.5 * size.y;
  // The ends of a line's block are sections too. Faces where the boxes meet are not, or they would glint in the seams.
  bool atEnd = abs(place.z) > 0.5 * size.z;
  bool cutAcross = abs(facing.z) > 0.5 && (atEnd ? planar : facing.z > 0.5 && place.x > cutX - 0.01 * size.z);
  bool cut = depth < size.y && (cutAcross || facing.x > 0.5 && place.x < cutX + 0.5 * size.z);
  vec2 plane = level ? place.xz : vec2(place.x + place.z, depth);
  float depthSlope = fwidth(place.y), radiusSlope = fwidth(radius), gainSlope = length(vec2(dFdx(water.g), dFdy(water.g)));
  vec2 planeSlope = fwidth(plane);

  vec3 colour = layers[0].rgb;
  float boundary = 0.0;
  for (int i = 1; i < layerCount; i++) {
    if (depth > layers[i - 1].a) colour = layers[i].rgb;
    if (!level) boundary = max(boundary, stroke(depth - layers[i - 1].a, depthSlope, 1.3));
  }

  if (cut && water.r >= 0.0) {
    colour = textureLod(palette, vec2((water.r * 255.0 + 0.5) / 256.0, 0.5), 0.0).rgb;
    colour = mix(colour, vec3(0.48, 0.32, 0.19), boundary * step(0.3, fract(plane.x / span * 36.0)));
    // Unlit faces need their edges drawn, to stand apart from each other and from the page.
    bool lengthwise = abs(facing.x) > 0.5;
    float toSide = lengthwise ? min(place.z, size.z - place.z) : min(abs(place.x - cutX), size.x - abs(place.x));
    float edge = max(stroke(toSide, planeSlope.x, 1.4), stroke(min(depth, size.y - depth), depthSlope, 1.4));
    colour = mix(colour, vec3(0.36, 0.27, 0.18), 0.5 * edge);
  } else {
    vec2 grain = plane / span;
    float sharp = 1.0 - smoothstep(0.005, 0.016, max(planeSlope.x, planeSlope.y) / span);
    float speck = noise(grain * 110.0 + 7.0);
    colour *= 1.0 + 0.07 * noise(grain * (level ? vec2(9.0) : vec2(4.0, 26.0))) + (level ? 0.11 : 0.07) * noise(grain * 45.0) +
      sharp * (0.15 * noise(grain * 240.0) + 0.14 * sign(speck) * smoothstep(0.32, 0.42, abs(speck)));
    colour *= level ? 1.04 : (abs(facing.z) > 0.5 ? 0.86 : 0.7) * (1.0 - 0.12 * depth / size.y);
    if (level && !top) colour *= 0.78 + 0.18 * smoothstep(0.0, 0.5 * size.z, min(place.x - cutX, place.z));
    colour *= 1.0 - 0.4 * boundary;
    colour *= mix(vec3(1.0), vec3(0.56, 0.54, 0.55), 0.6 * smoothstep(0.1, 1.6, water.g) + 0.4 * smoothstep(1.0, 12.0, water.g));
  }

  if (cut && roots.y > 0.0) {
    float sides = stroke(radius - roots.x, radiusSlope, 2.0) * step(depth, roots.y) * step(0.4, fract(depth / span * 60.0));
    float base = stroke(depth - roots.y, depthSlope, 2.0) * step(radius, roots.x) * step(0.4, fract(radius / span * 60.0));
    colour = mix(colour, ROOTS, max(sides, base));
  }
  if (hasFront && (cut || top) && water.g > 0.05) colour = mix(colour, FRONT, stroke(water.g - 1.0, gainSlope, cut ? 2.0 : 1.4));
  if (cut && radius < barrier.x) colour = mix(colour, INK, stroke(depth - barrier.y, depthSlope, 4.0));
  if (pondRadius > 0.0 && (top || cut)) {
    float inside = clamp((pondRadius - radius) / max(radiusSlope, 1e-6) + 0.5, 0.0, 1.0);
    vec3 pond = vec3(0.337, 0.706, 0.914) + 0.05 * cos(14.0 * radius / pondRadius);
    pond = mix(pond, vec3(0.88, 0.96, 1.0), stroke(radius - pondRadius, radiusSlope, 3.0));
    colour = mix(colour, pond, inside * (top ? 0.92 : stroke(depth, depthSlope, 6.0)));
  }
  gl_FragColor = vec4(colour, 1.0);
}`;
