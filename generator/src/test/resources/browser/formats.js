// Tries each of `cases`, which are [call, internal format, format, type], in each of `contexts`, which are
// [kind, extensions]. Reports a line for each context: the extensions that it got, then for each case a
// number with a bit for upload, render, blend, filter and mipmap.
const DEPTH = [0x1902, 0x81A5, 0x81A6, 0x8CAC], STENCIL = [0x8D48], BOTH = [0x84F9, 0x88F0, 0x8CAD];
const ARRAYS = {
  0x1400: Int8Array, 0x1401: Uint8Array, 0x1402: Int16Array, 0x1403: Uint16Array, 0x1404: Int32Array, 0x1406: Float32Array,
  0x140B: Uint16Array, 0x8D61: Uint16Array, 0x8033: Uint16Array, 0x8034: Uint16Array, 0x8363: Uint16Array,
};

function clean(gl) {
  let none = true;
  while (gl.getError()) none = false;
  return none;
}

// Draws a point, which is white unless the bound texture reads as one that is incomplete.
function prepare(gl) {
  const program = gl.createProgram();
  ['attribute vec4 p; void main() { gl_Position = p; gl_PointSize = 8.0; }',
    'precision highp float; uniform sampler2D t; void main() { gl_FragColor = vec4(texture2D(t, vec2(0.5)) != vec4(0, 0, 0, 1)); }',
  ].forEach((source, i) => {
    const shader = gl.createShader(i ? gl.FRAGMENT_SHADER : gl.VERTEX_SHADER);
    gl.shaderSource(shader, source);
    gl.compileShader(shader);
    gl.attachShader(program, shader);
  });
  gl.bindAttribLocation(program, 0, 'p');
  gl.linkProgram(program);
  gl.useProgram(program);
  gl.bindBuffer(gl.ARRAY_BUFFER, gl.createBuffer());
  gl.bufferData(gl.ARRAY_BUFFER, new Float32Array(2), gl.STATIC_DRAW);
  gl.vertexAttribPointer(0, 2, gl.FLOAT, false, 0, 0);
  gl.enableVertexAttribArray(0);
}

function attachment(gl, internal) {
  if (DEPTH.includes(internal)) return gl.DEPTH_ATTACHMENT;
  if (STENCIL.includes(internal)) return gl.STENCIL_ATTACHMENT;
  return BOTH.includes(internal) ? gl.DEPTH_STENCIL_ATTACHMENT : gl.COLOR_ATTACHMENT0;
}

function asTarget(gl, point, attach) {
  const framebuffer = gl.createFramebuffer();
  gl.bindFramebuffer(gl.FRAMEBUFFER, framebuffer);
  attach();
  let uses = gl.checkFramebufferStatus(gl.FRAMEBUFFER) === gl.FRAMEBUFFER_COMPLETE ? 2 : 0;
  if (clean(gl) && uses && point === gl.COLOR_ATTACHMENT0) {
    gl.enable(gl.BLEND);
    gl.drawArrays(gl.POINTS, 0, 1);
    uses |= clean(gl) ? 4 : 0;
    gl.disable(gl.BLEND);
  }
  gl.deleteFramebuffer(framebuffer);
  return uses;
}

function filters(gl) {
  gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.LINEAR);
  gl.clear(gl.COLOR_BUFFER_BIT);
  gl.drawArrays(gl.POINTS, 0, 1);
  const pixel = new Uint8Array(4);
  gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, pixel);
  return clean(gl) && pixel[0] > 0;
}

function uses(gl, [call, internal, format, type]) {
  const point = attachment(gl, internal), color = point === gl.COLOR_ATTACHMENT0;
  if (call === 'renderbufferStorage') {
    const renderbuffer = gl.createRenderbuffer();
    gl.bindRenderbuffer(gl.RENDERBUFFER, renderbuffer);
    gl.renderbufferStorage(gl.RENDERBUFFER, internal, 4, 4);
    gl.bindTexture(gl.TEXTURE_2D, null);
    return clean(gl) ? 1 | asTarget(gl, point, () => gl.framebufferRenderbuffer(gl.FRAMEBUFFER, point, gl.RENDERBUFFER, renderbuffer)) : 0;
  }
  const texture = gl.createTexture();
  gl.bindTexture(gl.TEXTURE_2D, texture);
  if (call === 'texStorage2D') {
    gl.texStorage2D?.(gl.TEXTURE_2D, 1, internal, 4, 4);
    return clean(gl) && gl.texStorage2D ? 1 : 0;
  }
  const data = new (ARRAYS[type] || Uint32Array)(new Uint8Array(256).fill(0x3C).buffer);
  gl.texImage2D(gl.TEXTURE_2D, 0, internal, 4, 4, 0, format, type, color ? data : null);
  if (!clean(gl)) return 0;
  let found = color && filters(gl) ? 9 : 1;
  gl.bindTexture(gl.TEXTURE_2D, null);
  found |= asTarget(gl, point, () => gl.framebufferTexture2D(gl.FRAMEBUFFER, point, gl.TEXTURE_2D, texture, 0));
  gl.bindTexture(gl.TEXTURE_2D, texture);
  gl.generateMipmap(gl.TEXTURE_2D);
  return found | (clean(gl) ? 16 : 0);
}

report(contexts.map(([kind, wanted]) => {
  const gl = Object.assign(document.createElement('canvas'), {width: 1, height: 1}).getContext(kind, {antialias: false});
  const got = wanted.filter(name => gl.getExtension(name));
  prepare(gl);
  const line = got.join(',') + ' ' + cases.map(one => uses(gl, one)).join(' ');
  gl.getExtension('WEBGL_lose_context').loseContext();
  return line;
}).join('\n'));
