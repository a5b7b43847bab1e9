// Finds which of the values in `tokens` each parameter takes without an error: in a bare context, and
// with each extension. Reports lines of context, extension, function.parameter, value and result type.
// `triples` has the recorded combinations of internal format, format and type, each with its version of WebGL.
const ARRAYS = {0x1400: Int8Array, 0x1401: Uint8Array, 0x1402: Int16Array, 0x1404: Int32Array, 0x1406: Float32Array};
[0x1403, 0x140B, 0x8033, 0x8034, 0x8363, 0x8D61].forEach(type => ARRAYS[type] = Uint16Array);

function drain(gl) {
  while (gl.getError());
  return false;
}

function open(kind, names) {
  const gl = document.createElement('canvas').getContext(kind);
  (names || gl.getSupportedExtensions()).forEach(name => gl.getExtension(name));
  return gl;
}

function probes(gl) {
  const two = !!gl.texStorage2D, T2 = gl.TEXTURE_2D, TA = gl.TEXTURE_2D_ARRAY, FB = gl.FRAMEBUFFER, RB = gl.RENDERBUFFER;
  const program = gl.createProgram();
  const [shader] = (two
      ? ['#version 300 es\nuniform B { vec4 u; }; void main() { gl_Position = u; }', '#version 300 es\nout lowp vec4 c; void main() { c = vec4(0); }']
      : ['void main() { gl_Position = vec4(0); }', 'void main() { gl_FragColor = vec4(0); }']).map((source, i) => {
    const one = gl.createShader(i ? gl.FRAGMENT_SHADER : gl.VERTEX_SHADER);
    gl.shaderSource(one, source);
    gl.compileShader(one);
    gl.attachShader(program, one);
    return one;
  });
  gl.linkProgram(program);
  gl.useProgram(program);
  const sampler = two && gl.createSampler(), query = two && gl.createQuery();
  const sync = two && gl.fenceSync(gl.SYNC_GPU_COMMANDS_COMPLETE, 0);
  let texture, framebuffer;
  const renderbuffer = gl.createRenderbuffer(), buffers = [gl.createBuffer(), gl.createBuffer()];
  const uniforms = two && gl.createBuffer();
  const reset = () => {
    if (two) [gl.PIXEL_PACK_BUFFER, gl.PIXEL_UNPACK_BUFFER].forEach(target => gl.bindBuffer(target, null));
    [gl.UNPACK_FLIP_Y_WEBGL, gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL, ...two ? [gl.UNPACK_ROW_LENGTH, gl.UNPACK_IMAGE_HEIGHT,
      gl.UNPACK_SKIP_PIXELS, gl.UNPACK_SKIP_ROWS, gl.UNPACK_SKIP_IMAGES, gl.PACK_ROW_LENGTH, gl.PACK_SKIP_PIXELS, gl.PACK_SKIP_ROWS] : []].forEach(pname => gl.pixelStorei(pname, 0));
    gl.stencilFunc(gl.ALWAYS, 0, 0);
    gl.stencilMask(0);
    gl.activeTexture(gl.TEXTURE0);
    gl.bindTexture(T2, texture = gl.createTexture());
    gl.texImage2D(T2, 0, gl.RGBA, 4, 4, 0, gl.RGBA, gl.UNSIGNED_BYTE, null);
    gl.bindRenderbuffer(RB, renderbuffer);
    gl.renderbufferStorage(RB, gl.RGBA4, 4, 4);
    gl.bindFramebuffer(FB, framebuffer = gl.createFramebuffer());
    gl.framebufferTexture2D(FB, gl.COLOR_ATTACHMENT0, T2, texture, 0);
    [gl.ARRAY_BUFFER, gl.ELEMENT_ARRAY_BUFFER].forEach((target, i) => {
      gl.bindBuffer(target, buffers[i]);
      gl.bufferData(target, 64, gl.STATIC_DRAW);
    });
    if (two) {
      gl.bindBufferBase(gl.UNIFORM_BUFFER, 0, uniforms);
      gl.bufferData(gl.UNIFORM_BUFFER, 64, gl.STATIC_DRAW);
    }
  };
  if (two) {
    gl.beginQuery(gl.ANY_SAMPLES_PASSED, query);
    gl.endQuery(gl.ANY_SAMPLES_PASSED);
  }
  const fresh = (target, call) => value => {
    const one = gl.createTexture();
    gl.bindTexture(target, one);
    call(value);
    gl.deleteTexture(one);
  };
  // The first form that raises no error counts.
  const either = (choices, call) => value => {
    if (!choices.some(choice => (call(value, choice), !gl.getError() || drain(gl)))) gl.enable(0);
  };
  // 4x4 pixels are one block in every format.
  const block = call => either([8, 16], (value, bytes) => call(value, new Uint8Array(bytes)));
  const upload2D = (v, data) => gl.compressedTexImage2D(T2, 0, v, 4, 4, 0, data);
  const upload3D = (v, data) => gl.compressedTexImage3D(TA, 0, v, 4, 4, 1, 0, data);
  const pnames = [gl.TEXTURE_WRAP_S, gl.TEXTURE_MIN_FILTER, gl.TEXTURE_COMPARE_MODE, gl.TEXTURE_COMPARE_FUNC, 0x90EA].filter(Boolean);
  const values = [gl.NEAREST, gl.REPEAT, gl.NONE, gl.LESS, gl.DEPTH_COMPONENT, 1];
  const all = {};
  // Probes the parameters whose argument is a name, with the usual value in the others.
  const each = (name, ...parameters) => parameters.forEach((parameter, i) => {
    const usual = parameters.map(p => Array.isArray(p) ? p[1] : p);
    if (Array.isArray(parameter)) all[name + '.' + parameter[0]] = v => gl[name](...usual.map((u, j) => i == j ? v : u));
  });
  each('getParameter', ['pname']);
  each('getBufferParameter', gl.ARRAY_BUFFER, ['pname']);
  each('getProgramParameter', program, ['pname']);
  each('getShaderParameter', shader, ['pname']);
  each('getRenderbufferParameter', RB, ['pname']);
  each('getTexParameter', T2, ['pname']);
  each('getVertexAttrib', 0, ['pname']);
  each('getFramebufferAttachmentParameter', FB, gl.COLOR_ATTACHMENT0, ['pname']);
  all['getFramebufferAttachmentParameter.attachment'] = v => void gl.getFramebufferAttachmentParameter(FB, v, gl.FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE);
  ['enable', 'disable', 'isEnabled'].forEach(name => all[name + '.cap'] = v => void gl[name](v));
  each('hint', ['target', gl.GENERATE_MIPMAP_HINT], ['mode', gl.NICEST]);
  each('blendEquation', ['mode']);
  each('blendEquationSeparate', ['modeRGB', gl.FUNC_ADD], ['modeAlpha', gl.FUNC_ADD]);
  each('blendFunc', ['sfactor', 1], ['dfactor', 1]);
  each('blendFuncSeparate', ['srcRGB', 1], ['dstRGB', 1], ['srcAlpha', 1], ['dstAlpha', 1]);
  each('cullFace', ['mode']);
  each('frontFace', ['mode']);
  each('depthFunc', ['func']);
  each('bindBuffer', ['target'], null);
  each('bindTexture', ['target'], null);
  each('bindFramebuffer', ['target'], null);
  each('bufferData', gl.ARRAY_BUFFER, 64, ['usage']);
  each('vertexAttribPointer', 0, 4, ['type'], false, 0, 0);
  each('drawElements', ['mode', gl.POINTS], 0, ['type', gl.UNSIGNED_BYTE], 0);
  each('renderbufferStorage', RB, ['internalformat'], 4, 4);
  each('framebufferRenderbuffer', FB, ['attachment'], RB, null);
  each('framebufferTexture2D', FB, ['attachment'], T2, null, 0);
  for (const [name, object] of [['texParameter', T2], ...two ? [['samplerParameter', sampler]] : []]) {
    for (const suffix of 'if') {
      all[name + suffix + '.pname'] = either(values, (v, value) => gl[name + suffix](object, v, value));
      all[name + suffix + '.param'] = either(pnames, (v, p) => gl[name + suffix](object, p, v));
    }
  }
  const CUBE = gl.TEXTURE_CUBE_MAP, RGBA = gl.RGBA, BYTES = gl.UNSIGNED_BYTE, COLOR0 = gl.COLOR_ATTACHMENT0;
  const kinds = [T2, CUBE, ...two ? [gl.TEXTURE_3D, TA] : []];
  const faces = [0, 1, 2, 3, 4, 5].map(i => gl.TEXTURE_CUBE_MAP_POSITIVE_X + i);
  // Every kind of texture is bound, and has an image that is not attached anywhere.
  const textured = () => kinds.forEach(kind => {
    gl.bindTexture(kind, gl.createTexture());
    if (kind === T2 || kind === CUBE) (kind === T2 ? [T2] : faces).forEach(face => gl.texImage2D(face, 0, RGBA, 4, 4, 0, RGBA, BYTES, null));
    else gl.texImage3D(kind, 0, RGBA, 4, 4, 1, 0, RGBA, BYTES, null);
  });
  // Prepares the state once before all values of a parameter.
  const after = (prepare, slot, call) => all[slot] = Object.assign(call || all[slot], {prepare});
  const eachAfter = (prepare, name, ...parameters) => {
    each(name, ...parameters);
    parameters.filter(Array.isArray).forEach(([parameter]) => after(prepare, name + '.' + parameter));
  };
  const quietly = (slot, call) => all[slot] = v => void call(v);
  const only = (fits, call) => Object.assign(call, {fits});
  const bits = call => only(v => v && !(v & (v - 1)), v => void call(v));
  const buffered = () => (two ? [gl.COPY_READ_BUFFER, gl.COPY_WRITE_BUFFER, gl.PIXEL_PACK_BUFFER, gl.PIXEL_UNPACK_BUFFER, gl.TRANSFORM_FEEDBACK_BUFFER] : [])
      .forEach(target => (gl.bindBuffer(target, gl.createBuffer()), gl.bufferData(target, 64, gl.STATIC_DRAW)));
  // A driver may have more units than there are constants for.
  all['activeTexture.texture'] = only(v => v <= gl.TEXTURE31 || v > 0x8600, v => gl.activeTexture(v));
  each('bindRenderbuffer', ['target'], renderbuffer);
  each('drawArrays', ['mode'], 0, 0);
  each('stencilFunc', ['func'], 0, 0);
  each('stencilFuncSeparate', ['face', gl.BACK], ['func', gl.LESS], 0, 0);
  each('stencilMaskSeparate', ['face'], 0);
  each('stencilOp', ['fail', gl.KEEP], ['zfail', gl.KEEP], ['zpass', gl.KEEP]);
  each('stencilOpSeparate', ['face', gl.BACK], ['fail', gl.KEEP], ['zfail', gl.KEEP], ['zpass', gl.KEEP]);
  each('renderbufferStorage', ['target'], gl.RGBA4, 4, 4);
  each('framebufferRenderbuffer', ['target', FB], gl.DEPTH_ATTACHMENT, ['renderbuffertarget', RB], null);
  each('framebufferTexture2D', ['target'], COLOR0, T2, null, 0);
  all['clear.mask'] = bits(v => gl.clear(v));
  all['pixelStorei.pname'] = either([4, 0], (v, value) => gl.pixelStorei(v, value));
  all['pixelStorei.param'] = v => gl.pixelStorei(gl.UNPACK_COLORSPACE_CONVERSION_WEBGL, v);
  quietly('createShader.type', v => gl.createShader(v) || gl.enable(0));
  quietly('checkFramebufferStatus.target', v => gl.checkFramebufferStatus(v));
  quietly('getFramebufferAttachmentParameter.target', v => gl.getFramebufferAttachmentParameter(v, COLOR0, gl.FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE));
  quietly('getRenderbufferParameter.target', v => gl.getRenderbufferParameter(v, gl.RENDERBUFFER_WIDTH));
  quietly('getShaderPrecisionFormat.shadertype', v => gl.getShaderPrecisionFormat(v, gl.LOW_INT));
  quietly('getShaderPrecisionFormat.precisiontype', v => gl.getShaderPrecisionFormat(gl.VERTEX_SHADER, v));
  quietly('getVertexAttribOffset.pname', v => gl.getVertexAttribOffset(0, v));
  after(buffered, 'getBufferParameter.target', v => void gl.getBufferParameter(v, gl.BUFFER_SIZE));
  eachAfter(buffered, 'bufferData', ['target'], 64, gl.STATIC_DRAW);
  eachAfter(buffered, 'bufferSubData', ['target'], 0, new Uint8Array(4));
  after(textured, 'getTexParameter.target', v => void gl.getTexParameter(v, gl.TEXTURE_WRAP_S));
  for (const name of ['texParameteri', 'texParameterf']) eachAfter(textured, name, ['target'], gl.TEXTURE_WRAP_S, gl.REPEAT);
  eachAfter(textured, 'generateMipmap', ['target']);
  eachAfter(textured, 'texImage2D', ['target'], 0, RGBA, 4, 4, 0, RGBA, BYTES, null);
  eachAfter(textured, 'texSubImage2D', ['target'], 0, 0, 0, 1, 1, RGBA, BYTES, new Uint8Array(4));
  eachAfter(textured, 'copyTexImage2D', ['target', T2], 0, ['internalformat', RGBA], 0, 0, 4, 4, 0);
  eachAfter(textured, 'copyTexSubImage2D', ['target'], 0, 0, 0, 0, 0, 1, 1);
  after(textured, 'framebufferTexture2D.textarget', either([gl.TEXTURE_BINDING_2D, gl.TEXTURE_BINDING_CUBE_MAP],
      (v, binding) => gl.framebufferTexture2D(FB, COLOR0, v, gl.getParameter(binding), 0)));
  // A value of one of the three is taken if some known combination that has it is.
  const known = triples.filter(triple => triple[3] == (two ? 2 : 1));
  const pixels = type => new (ARRAYS[type] || Uint32Array)(64);
  const combined = (slot, index, target, call) => all[slot] = only(v => known.some(triple => triple[index] === v),
      v => fresh(target, either(known.filter(triple => triple[index] === v), (_, triple) => call(...triple)))(v));
  const flat = (internal, format, type) => gl.texImage2D(T2, 0, internal, 1, 1, 0, format, type, null);
  const deep = (internal, format, type) => gl.texImage3D(TA, 0, internal, 1, 1, 1, 0, format, type, null);
  ['internalformat', 'format', 'type'].forEach((name, i) => {
    if (i) combined('texSubImage2D.' + name, i, T2, (a, b, c) => (flat(a, b, c), gl.texSubImage2D(T2, 0, 0, 0, 1, 1, b, c, pixels(c))));
    if (!two) return;
    combined('texImage2D.' + name, i, T2, flat);
    combined('texImage3D.' + name, i, TA, deep);
    if (i) combined('texSubImage3D.' + name, i, TA, (a, b, c) => (deep(a, b, c), gl.texSubImage3D(TA, 0, 0, 0, 0, 1, 1, 1, b, c, pixels(c))));
  });
  // Each of these can be read as the specification promises.
  const readable = [[RGBA, RGBA, BYTES], ...two ? [[gl.RGBA32I, gl.RGBA_INTEGER, gl.INT], [gl.RGBA32UI, gl.RGBA_INTEGER, gl.UNSIGNED_INT]] : []];
  ['format', 'type'].forEach((name, i) => all['readPixels.' + name] = v => either(readable.filter(triple => triple[i + 1] === v),
      (_, [a, b, c]) => (flat(a, b, c), gl.readPixels(0, 0, 1, 1, b, c, pixels(c))))(v));
  if (gl.drawingBufferStorage) each('drawingBufferStorage', ['sizedFormat'], 4, 4);
  if (two) {
    each('drawArraysInstanced', ['mode'], 0, 0, 1);
    each('drawElementsInstanced', ['mode', gl.POINTS], 0, ['type', BYTES], 0, 1);
    each('drawRangeElements', ['mode', gl.POINTS], 0, 0, 0, ['type', BYTES], 0);
    each('bindBufferBase', ['target'], 1, null);
    each('bindBufferRange', ['target'], 1, null, 0, 4);
    each('bindTransformFeedback', ['target'], null);
    each('framebufferTextureLayer', ['target', FB], ['attachment', gl.DEPTH_ATTACHMENT], null, 0, 0);
    each('renderbufferStorageMultisample', ['target'], 0, gl.RGBA4, 4, 4);
    all['transformFeedbackVaryings.bufferMode'] = v => gl.transformFeedbackVaryings(program, [], v);
    eachAfter(buffered, 'getBufferSubData', ['target'], 0, new Uint8Array(4));
    after(buffered, 'copyBufferSubData.readTarget', v => gl.copyBufferSubData(v, v, 0, 8, 4));
    after(buffered, 'copyBufferSubData.writeTarget', all['copyBufferSubData.readTarget']);
    eachAfter(textured, 'texImage3D', ['target'], 0, RGBA, 4, 4, 1, 0, RGBA, BYTES, null);
    eachAfter(textured, 'texSubImage3D', ['target'], 0, 0, 0, 0, 1, 1, 1, RGBA, BYTES, new Uint8Array(4));
    eachAfter(textured, 'copyTexSubImage3D', ['target'], 0, 0, 0, 0, 0, 0, 1, 1);
    eachAfter(textured, 'texStorage2D', ['target'], 1, gl.RGBA8, 4, 4);
    eachAfter(textured, 'texStorage3D', ['target'], 1, gl.RGBA8, 4, 4, 1);
    const onEither = call => either([true, false], (v, own) => (gl.bindFramebuffer(FB, own ? framebuffer : null), call(v)));
    all['readBuffer.src'] = onEither(v => gl.readBuffer(v));
    all['drawBuffers.buffers'] = onEither(v => gl.drawBuffers([...Array(v > COLOR0 && v < COLOR0 + 16 ? v - COLOR0 : 0).fill(0), v]));
    for (const name of ['invalidateFramebuffer', 'invalidateSubFramebuffer']) {
      all[name + '.target'] = v => gl[name](v, [], 0, 0, 1, 1);
      all[name + '.attachments'] = onEither(v => gl[name](FB, [v], 0, 0, 1, 1));
    }
    const apart = () => (gl.readBuffer(COLOR0), gl.bindFramebuffer(gl.DRAW_FRAMEBUFFER, null));
    after(apart, 'blitFramebuffer.mask', bits(v => gl.blitFramebuffer(0, 0, 1, 1, 0, 0, 1, 1, v, gl.NEAREST)));
    after(apart, 'blitFramebuffer.filter', v => gl.blitFramebuffer(0, 0, 1, 1, 0, 0, 1, 1, 0, v));
    for (const suffix of ['fv', 'iv', 'uiv', 'fi']) {
      // A color buffer that is switched off takes values of any kind.
      after(() => gl.drawBuffers([0]), `clearBuffer${suffix}.buffer`, v => gl['clearBuffer' + suffix](v, 0, suffix === 'fi' ? 0 : [0, 0, 0, 0], 0));
    }
    all['beginQuery.target'] = all['endQuery.target'] = v => (gl.beginQuery(v, gl.createQuery()), gl.endQuery(v));
    quietly('fenceSync.condition', v => gl.fenceSync(v, 0));
    all['clientWaitSync.flags'] = bits(v => gl.clientWaitSync(sync, v, 0));
    quietly('getInternalformatParameter.target', v => gl.getInternalformatParameter(v, gl.RGBA4, gl.SAMPLES));
    quietly('getInternalformatParameter.internalformat', v => gl.getInternalformatParameter(RB, v, gl.SAMPLES));
  }
  all['compressedTexImage2D.internalformat'] = fresh(T2, block(upload2D));
  all['compressedTexSubImage2D.format'] = fresh(T2, block((v, data) => (upload2D(v, data), gl.compressedTexSubImage2D(T2, 0, 0, 0, 4, 4, v, data))));
  if (!two) {
    const image = (format, type) => gl.texImage2D(T2, 0, format, 4, 4, 0, format, type, null);
    const formats = fresh(T2, either([gl.UNSIGNED_BYTE, gl.UNSIGNED_SHORT, 0x84FA], image));
    all['texImage2D.internalformat'] = all['texImage2D.format'] = formats;
    all['texImage2D.type'] = fresh(T2, either([gl.RGBA, gl.RGB, gl.DEPTH_COMPONENT, gl.DEPTH_STENCIL], (v, format) => image(format, v)));
  } else {
    each('getSamplerParameter', sampler, ['pname']);
    each('getIndexedParameter', ['target'], 0);
    each('getQueryParameter', query, ['pname']);
    each('getSyncParameter', sync, ['pname']);
    all['getActiveUniforms.pname'] = v => gl.getActiveUniforms(program, [0], v);
    each('getActiveUniformBlockParameter', program, 0, ['pname']);
    each('getInternalformatParameter', RB, gl.RGBA4, ['pname']);
    each('renderbufferStorageMultisample', RB, 0, ['internalformat'], 4, 4);
    each('vertexAttribIPointer', 0, 4, ['type'], 0, 0);
    all['getQuery.target'] = either([gl.CURRENT_QUERY, 0x8864], (v, pname) => gl.getQuery(v, pname));
    all['texStorage2D.internalformat'] = fresh(T2, v => gl.texStorage2D(T2, 1, v, 4, 4));
    all['texStorage3D.internalformat'] = fresh(TA, v => gl.texStorage3D(TA, 1, v, 4, 4, 1));
    all['compressedTexImage3D.internalformat'] = fresh(TA, block(upload3D));
    all['compressedTexSubImage3D.format'] = fresh(TA, block((v, data) => (upload3D(v, data), gl.compressedTexSubImage3D(TA, 0, 0, 0, 0, 4, 4, 1, v, data))));
  }
  return {all, reset};
}

// Returns the type of the result by "function.parameter value", for what is taken among the wanted.
function taken(gl, wanted) {
  const {all, reset} = probes(gl), found = new Map();
  for (const slot in all) {
    const values = tokens.filter(all[slot].fits || (() => true)).filter(value => wanted(slot + ' ' + value));
    if (values.length) [reset, all[slot].prepare].forEach(step => step && step());
    drain(gl);
    for (const value of values) {
      const result = all[slot](value);
      if (!gl.getError()) found.set(slot + ' ' + value, result === undefined ? '' : result === null ? 'null' : result.constructor.name);
      else drain(gl);
    }
  }
  gl.getExtension('WEBGL_lose_context').loseContext();
  return found;
}

const lines = [];
for (const [context, kind] of [['webgl1', 'webgl'], ['webgl2', 'webgl2']]) {
  const say = (extension, found) => found.forEach((result, key) => lines.push([context, extension, key, result].join(' ')));
  const core = taken(open(kind, []), () => true), full = open(kind), offered = full.getSupportedExtensions();
  const added = taken(full, key => !core.has(key));
  say('core', core);
  for (const extension of offered) {
    lines.push([context, extension, 'offered', 0, ''].join(' '));
    say(extension, taken(open(kind, [extension]), key => added.has(key)));
  }
}
report(lines.join('\n'));
