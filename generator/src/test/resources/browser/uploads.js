// Makes texture calls, given as the validator takes them, and reports getError after each.
const contexts = {webgl1: 'webgl', webgl2: 'webgl2'};
for (const key in contexts) {
  const gl = contexts[key] = document.createElement('canvas').getContext(contexts[key]);
  gl.getSupportedExtensions().forEach(name => gl.getExtension(name));
}
const data = length => new Uint8Array(length);
const methods = {
  texImage2D: (gl, t, f, l, w, h, n) => gl.compressedTexImage2D(t, l, f, w, h, 0, data(n)),
  texImage3D: (gl, t, f, l, w, h, d, n) => gl.compressedTexImage3D(t, l, f, w, h, d, 0, data(n)),
  texSubImage2D: (gl, t, f, l, x, y, w, h, lw, lh, n) => gl.compressedTexSubImage2D(t, l, x, y, w, h, f, data(n)),
  texSubImage3D: (gl, t, f, l, x, y, z, w, h, d, lw, lh, ld, n) => gl.compressedTexSubImage3D(t, l, x, y, z, w, h, d, f, data(n)),
  texStorage2D: (gl, ...args) => gl.texStorage2D(...args),
  texStorage3D: (gl, ...args) => gl.texStorage3D(...args),
  texImage2DFromBuffer: (gl, t, f, l, w, h, n, offset, size) => {
    const buffer = gl.createBuffer();
    gl.bindBuffer(gl.PIXEL_UNPACK_BUFFER, buffer);
    gl.bufferData(gl.PIXEL_UNPACK_BUFFER, size, gl.STATIC_DRAW);
    gl.compressedTexImage2D(t, l, f, w, h, 0, n, offset);
    gl.deleteBuffer(buffer);
  }
};
const gl2 = contexts.webgl2;
report([
  [gl2.MAX_TEXTURE_SIZE, gl2.MAX_3D_TEXTURE_SIZE, gl2.MAX_ARRAY_TEXTURE_LAYERS, gl2.MAX_CUBE_MAP_TEXTURE_SIZE].map(name => gl2.getParameter(name)).join(),
  gl2.getSupportedExtensions().join(),
  ...cases.map(([key, binding, steps]) => {
    const gl = contexts[key], texture = gl.createTexture();
    gl.bindTexture(binding, texture);
    const errors = steps.map(([method, args]) => (methods[method](gl, ...args), gl.getError()));
    gl.deleteTexture(texture);
    return errors.join(' ');
  })
].join('\n'));
