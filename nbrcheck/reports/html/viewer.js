// The 3D view, in WebGL 2. A texture holds each element's colour and the pass that draws it.

const VERTEX_SHADER = `#version 300 es
in vec4 vertex;
uniform mat4 camera; uniform vec3 eye; uniform sampler2D paints; uniform int pass;
out vec3 arm; flat out vec3 colour;
void main() {
  int number = int(vertex.w);
  vec4 paint = texelFetch(paints, ivec2(number % 1024, number / 1024), 0);
  arm = vertex.xyz - eye;
  colour = paint.rgb;
  gl_Position = int(round(paint.a * 255.0)) == pass ? camera * vec4(vertex.xyz, 1.0) : vec4(2.0, 2.0, 2.0, 1.0);
}`;
const FRAGMENT_SHADER = `#version 300 es
precision highp float;
in vec3 arm; flat in vec3 colour;
uniform float opacity; uniform float shade;
out vec4 pixel;
void main() {
  vec3 normal = abs(normalize(cross(dFdx(arm), dFdy(arm))));
  float light = shade > 0.0 ? shade : dot(normal * normal, vec3(0.74, 0.88, 1.0));
  pixel = vec4(colour * light, 1.0) * opacity;
}`;
const [HIDDEN, SOLID, GHOST, GLASS] = [0, 1, 2, 3];

/** The three channels of a colour, mixed with white. */
function tint(hex, white) {
  return [1, 3, 5].map((at) => parseInt(hex.slice(at, at + 2), 16) * (1 - white) + 255 * white);
}

class Viewer {
  constructor(gl, scene, picked) {
    Object.assign(this, { gl, scene, pending: false, mark: null });
    /** Two paints follow those of the elements: for bars, and for the bars that a finding names. */
    this.paints = new Uint8Array(4096 * Math.ceil((elements.length + 2) / 1024));
    this.camera = new Camera(gl.canvas, () => this.redraw(), (event) => {
      const ray = this.camera.rayThrough(event.offsetX, event.offsetY), { eye } = this.camera.axes();
      const among = (...passes) => scene.pick(eye, ray, (element) => passes.includes(this.paints[4 * element + 3]));
      picked(among(SOLID, GLASS) ?? among(GHOST));
    });
    this.prepare();
    this.camera.set(this.camera.framing(scene.box, OBLIQUE));
    new ResizeObserver(() => this.redraw()).observe(gl.canvas);
    gl.canvas.addEventListener("webglcontextlost", (event) => event.preventDefault());
    gl.canvas.addEventListener("webglcontextrestored", () => this.prepare());
  }

  prepare() {
    const { gl, scene } = this;
    this.program = gl.createProgram();
    for (const [kind, source] of [[gl.VERTEX_SHADER, VERTEX_SHADER], [gl.FRAGMENT_SHADER, FRAGMENT_SHADER]]) {
      const shader = gl.createShader(kind);
      gl.shaderSource(shader, source);
      gl.compileShader(shader);
      gl.attachShader(this.program, shader);
    }
    gl.bindAttribLocation(this.program, 0, "vertex");
    gl.linkProgram(this.program);
    gl.useProgram(this.program);
    gl.bindTexture(gl.TEXTURE_2D, gl.createTexture());
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.NEAREST);
    gl.enableVertexAttribArray(0);
    gl.enable(gl.DEPTH_TEST);
    gl.enable(gl.BLEND);
    gl.blendFunc(gl.ONE, gl.ONE_MINUS_SRC_ALPHA);
    gl.enable(gl.POLYGON_OFFSET_FILL);
    gl.polygonOffset(1, 1);
    this.model = this.upload({ vertices: scene.vertices, triangles: scene.triangles, lines: scene.edges });
    this.bars = null;
    this.redraw();
  }

  upload({ vertices, triangles, lines }) {
    const { gl } = this;
    const buffer = (target, values) => {
      const made = gl.createBuffer();
      gl.bindBuffer(target, made);
      gl.bufferData(target, values, gl.STATIC_DRAW);
      return { buffer: made, count: values.length };
    };
    return {
      vertices: buffer(gl.ARRAY_BUFFER, new Float32Array(vertices)),
      triangles: buffer(gl.ELEMENT_ARRAY_BUFFER, new Uint32Array(triangles)),
      lines: buffer(gl.ELEMENT_ARRAY_BUFFER, new Uint32Array(lines)),
    };
  }

  paint(number, colour, pass) {
    this.paints.set([...colour, pass], 4 * number);
  }

  /** Elements that have a status in `statuses` are solid, in its colour; the others are ghosts. */
  show(statuses) {
    elements.forEach((_, number) => {
      const status = statuses.get(number);
      this.paint(number, status ? tint(data.statuses[status][1], 0.32) : [110, 125, 140], status ? SOLID : GHOST);
    });
    const unhosted = [...this.scene.meshes.values()].filter((mesh) => mesh.first === mesh.end && statuses.has(mesh.element));
    this.setBars(unhosted.map((mesh) => [mesh.bars, mesh.element]));
    this.mark = null;
  }

  /** The analysis's bars inside the ghost of the concrete; what it left out is solid. */
  showFrame({ frame, leftOut, step }) {
    this.show(new Map(leftOut.map((number) => [number, "warning"])));
    const bar = (ends) => ({
      radius: 0.03,
      start: ends.slice(0, 3),
      moves: Float64Array.from([0, 0, 0, ...minus(ends.slice(3), ends)], (move) => move / step),
    });
    this.paint(elements.length, [29, 85, 176], SOLID);
    this.setBars([[frame.map(bar), elements.length]]);
  }

  /** Fly to one element, seen through, with its bars. Those named take the colour of `status`. */
  focus(element, status, names = [], point = null, text = "") {
    const { scene } = this, mesh = scene.meshes.get(element);
    if (!mesh) return;
    const named = new Set(names.flatMap((name) => scene.barsByName.get(name) ?? []));
    const colour = data.statuses[status][1], near = mesh.box.map((value, n) => value + (n < 3 ? -2.5 : 2.5));
    for (const { box, element: other } of scene.meshes.values()) {
      const apart = [0, 1, 2].some((n) => box[n] > near[n + 3] || box[n + 3] < near[n]);
      this.paint(other, [110, 125, 140], apart ? HIDDEN : GHOST);
    }
    this.paint(element, tint(colour, 0.32), mesh.bars.length || named.size ? GLASS : SOLID);
    this.paint(elements.length, named.size ? [128, 140, 152] : [70, 84, 100], SOLID);
    this.paint(elements.length + 1, tint(colour, 0.05), SOLID);
    this.setBars([[mesh.bars.filter((bar) => !named.has(bar)), elements.length], [named, elements.length + 1]]);
    this.mark = point && { point: minus(point, scene.origin), text };
    const around = this.mark && [-1, 1].map((side) => plus(this.mark.point, [0.6, 0.6, 0.6], side));
    this.camera.flyTo(boxAround(around ?? [mesh.box]));
  }

  flyToAll(numbers, angles) {
    const boxes = [...numbers].map((number) => this.scene.meshes.get(number)?.box).filter(Boolean);
    if (boxes.length) this.camera.flyTo(boxAround(boxes), angles);
  }

  setBars(sets) {
    const tubes = { vertices: [], triangles: [], lines: [] };
    for (const [bars, paint] of sets) this.scene.tubes(bars, paint, tubes);
    for (const { buffer } of Object.values(this.bars ?? {})) this.gl.deleteBuffer(buffer);
    this.bars = this.upload(tubes);
    this.redraw();
  }

  redraw() {
    if (!this.pending) requestAnimationFrame(() => this.draw());
    this.pending = true;
  }

  draw() {
    const { gl, camera, scene, model, bars } = this, { canvas } = gl, { eye } = camera.axes();
    const uniform = (name) => gl.getUniformLocation(this.program, name);
    this.pending = false;
    const [width, height] = [canvas.clientWidth, canvas.clientHeight].map((side) => Math.round(side * devicePixelRatio));
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
    gl.viewport(0, 0, width, height);
    gl.depthMask(true);
    gl.clear(gl.COLOR_BUFFER_BIT | gl.DEPTH_BUFFER_BIT);
    gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, 1024, this.paints.length / 4096, 0, gl.RGBA, gl.UNSIGNED_BYTE, this.paints);
    gl.uniformMatrix4fv(uniform("camera"), false, camera.matrix(4 * (camera.pose.distance + Math.hypot(...scene.box))));
    gl.uniform3fv(uniform("eye"), eye);
    const paint = (mesh, pass, opacity, lineShade) => {
      const indices = lineShade ? mesh.lines : mesh.triangles;
      gl.bindBuffer(gl.ARRAY_BUFFER, mesh.vertices.buffer);
      gl.vertexAttribPointer(0, 4, gl.FLOAT, false, 0, 0);
      gl.bindBuffer(gl.ELEMENT_ARRAY_BUFFER, indices.buffer);
      gl.uniform1i(uniform("pass"), pass);
      gl.uniform1f(uniform("opacity"), opacity);
      gl.uniform1f(uniform("shade"), lineShade ?? 0);
      gl.drawElements(lineShade ? gl.LINES : gl.TRIANGLES, indices.count, gl.UNSIGNED_INT, 0);
    };
    paint(model, SOLID, 1);
    paint(model, SOLID, 1, 0.5);
    if (bars) {
      paint(bars, SOLID, 1);
      // A bar that is thinner than a pixel still shows as a line.
      paint(bars, SOLID, 1, 0.85);
    }
    gl.depthMask(false);
    paint(model, GHOST, scene.meshes.size > 500 && !this.mark ? 0.1 : 0.3, 1);
    paint(model, GLASS, 0.08);
    paint(model, GLASS, 1, 0.6);
    const marker = byId("marker"), at = this.mark && camera.project(this.mark.point);
    marker.hidden = !at;
    if (at) {
      Object.assign(marker.style, { left: at[0] + "px", top: at[1] + "px" });
      marker.dataset.text = this.mark.text;
    }
  }
}
