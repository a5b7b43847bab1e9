// Finds which of the values in `tokens` each parameter takes without an error: in a bare context, and
// with each extension. Reports lines of context, extension, function.parameter, value and result type.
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
  const texture = gl.createTexture(), sampler = two && gl.createSampler(), query = two && gl.createQuery();
  const sync = two && gl.fenceSync(gl.SYNC_GPU_COMMANDS_COMPLETE, 0), framebuffer = gl.createFramebuffer();
  const renderbuffer = gl.createRenderbuffer(), buffers = [gl.createBuffer(), gl.createBuffer()];
  const uniforms = two && gl.createBuffer();
  const reset = () => {
    gl.activeTexture(gl.TEXTURE0);
    gl.bindTexture(T2, texture);
    gl.texImage2D(T2, 0, gl.RGBA, 4, 4, 0, gl.RGBA, gl.UNSIGNED_BYTE, null);
    gl.bindRenderbuffer(RB, renderbuffer);
    gl.renderbufferStorage(RB, gl.RGBA4, 4, 4);
    gl.bindFramebuffer(FB, framebuffer);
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
    const values = tokens.filter(value => wanted(slot + ' ' + value));
    if (values.length) reset();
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
