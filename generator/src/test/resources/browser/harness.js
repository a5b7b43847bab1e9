// The WebGL boilerplate of the browser test. Everything about extensions is done from Java.
const results = [];
let gl, calls = [];

function fresh(kind) {
  const canvas = Object.assign(document.createElement('canvas'), {width: 4, height: 1});
  if (gl && gl.getExtension('WEBGL_lose_context') && !gl.isContextLost()) gl.getExtension('WEBGL_lose_context').loseContext();
  return gl = canvas.getContext(kind, {antialias: false});
}

// Draws red points. The attribute holds each point's column.
function points(columns) {
  const program = gl.createProgram();
  for (const [type, source] of [
      [gl.VERTEX_SHADER, 'attribute float x, z; void main() { gl_Position = vec4(x / 2. - .75, 0, z / 8., 1); gl_PointSize = 1.; }'],
      [gl.FRAGMENT_SHADER, 'void main() { gl_FragColor = vec4(1, 0, 0, 1); }']]) {
    const shader = gl.createShader(type);
    gl.shaderSource(shader, source);
    gl.compileShader(shader);
    gl.attachShader(program, shader);
  }
  gl.bindAttribLocation(program, 0, 'x');
  gl.bindAttribLocation(program, 1, 'z');
  gl.linkProgram(program);
  gl.useProgram(program);
  gl.bindBuffer(gl.ARRAY_BUFFER, gl.createBuffer());
  gl.bufferData(gl.ARRAY_BUFFER, new Float32Array(columns), gl.STATIC_DRAW);
  // WebGL 1 wants one attribute that is not instanced, hence z.
  for (const index of [0, 1]) {
    gl.vertexAttribPointer(index, 1, gl.FLOAT, false, 0, 0);
    gl.enableVertexAttribArray(index);
  }
  gl.bindBuffer(gl.ELEMENT_ARRAY_BUFFER, gl.createBuffer());
  gl.bufferData(gl.ELEMENT_ARRAY_BUFFER, new Uint8Array([0, 1, 2, 3]), gl.STATIC_DRAW);
}

// Returns the row of pixels, such as "#..#", and clears it.
function row() {
  const pixels = new Uint8Array(16);
  gl.readPixels(0, 0, 4, 1, gl.RGBA, gl.UNSIGNED_BYTE, pixels);
  gl.clear(gl.COLOR_BUFFER_BIT);
  return [0, 4, 8, 12].map(i => pixels[i] ? '#' : '.').join('');
}

function upload(format, level, width, height, length) {
  const texture = gl.createTexture();
  gl.bindTexture(gl.TEXTURE_2D, texture);
  gl.compressedTexImage2D(gl.TEXTURE_2D, level, format, width, height, 0, new Uint8Array(length));
  gl.deleteTexture(texture);
  return gl.getError();
}

function show(value) {
  if (Array.isArray(value) || ArrayBuffer.isView(value)) return '[' + Array.from(value, show) + ']';
  return typeof value === 'bigint' ? value + 'n' : typeof value === 'function' ? 'function' : JSON.stringify(value, (key, member) => ArrayBuffer.isView(member) ? [...member] : member);
}

// A context that offers the names which match a pattern, and records the calls on them.
function mock(pattern, members = {}) {
  const extension = new Proxy(members, {get: (target, name) => name in target || typeof name !== 'string' || name.includes('$') || name === 'then' ? target[name]
      : (...args) => { calls.push(name + '(' + args.map(show) + ')'); return /Profiles/.test(name) ? [] : null; }});
  return gl = {getExtension: name => pattern.test(name) ? extension : null};
}

function taken() {
  return calls.splice(0).join(' ');
}
