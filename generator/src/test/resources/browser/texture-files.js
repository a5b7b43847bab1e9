// Uploads each of `cases` level by level and, in WebGL 2, by texStorage too. Reports the profiles of
// ASTC, and for each version a line with "x" for each case that was refused.
const contexts = ['webgl', 'webgl2'].map(name => document.createElement('canvas').getContext(name));
contexts.forEach(gl => gl.getSupportedExtensions().filter(name => name.includes('compress')).forEach(name => gl.getExtension(name)));

function refuses(gl, [format, width, height, depth, layers, faces, lengths]) {
  const layered = depth > 1 || layers > 1;
  if (layered && !gl.texStorage3D) return true;
  const target = depth > 1 ? gl.TEXTURE_3D : layered ? gl.TEXTURE_2D_ARRAY : faces > 1 ? gl.TEXTURE_CUBE_MAP : gl.TEXTURE_2D;
  const textures = [gl.createTexture(), gl.createTexture()];
  gl.bindTexture(target, textures[0]);
  lengths.forEach((length, level) => {
    const [w, h, d] = [width, height, depth].map(side => Math.max(1, side >> level));
    const data = new Uint8Array(length * layers);
    for (let face = 0; face < faces; face++) {
      if (layered) gl.compressedTexImage3D(target, level, format, w, h, d * layers, 0, data);
      else gl.compressedTexImage2D(faces > 1 ? gl.TEXTURE_CUBE_MAP_POSITIVE_X + face : target, level, format, w, h, 0, data);
    }
  });
  gl.bindTexture(target, textures[1]);
  if (layered) gl.texStorage3D(target, lengths.length, format, width, height, depth * layers);
  else if (gl.texStorage2D) gl.texStorage2D(target, lengths.length, format, width, height);
  let refused = false;
  while (gl.getError()) refused = true;
  textures.forEach(texture => gl.deleteTexture(texture));
  return refused;
}

report([
  contexts[1].getExtension('WEBGL_compressed_texture_astc').getSupportedProfiles().join(),
  ...contexts.map(gl => cases.map(one => refuses(gl, one) ? 'x' : '.').join(''))
].join('\n'));
