// Gives out contexts that note every call: its arguments as they arrived, its result and its error.
const runs = {};
let trace, objects, current, offered;

function noted(value) {
  if (value instanceof Int8Array) return noted(new Uint8Array(value));
  if (Array.isArray(value) || ArrayBuffer.isView(value)) return '[' + Array.from(value, noted) + ']';
  // Java has an unsigned value as its bits, and most fractions as floats.
  if (typeof value === 'number') return Number.isInteger(value) && Math.abs(value) < 2 ** 32 ? value | 0 : Math.fround(value);
  if (typeof value !== 'object' || value === null) return JSON.stringify(value ?? null);
  if (!value[Symbol.toStringTag]) return JSON.stringify(value);
  if (!objects.includes(value)) objects.push(value);
  return value[Symbol.toStringTag] + '#' + objects.indexOf(value);
}

function record(object, owner, getError) {
  for (const name in object) {
    const real = object[name];
    if (typeof real !== 'function' || Object.hasOwn(object, name)) continue;
    object[name] = (...args) => {
      const result = real.apply(object, args);
      if (name === 'getExtension') {
        if (!result) return null;
        record(result, args[0], getError);
      }
      trace.push(`${owner}.${name}(${args.map(noted)}) = ${noted(result)} error ${getError()}`);
      return result;
    };
  }
}

function begin(kind, run) {
  trace = runs[kind + ' ' + run] = [];
  objects = [];
  current = Object.assign(document.createElement('canvas'), {width: 4, height: 4}).getContext(kind, {antialias: false});
  offered = current.getSupportedExtensions();
  trace.push('offered ' + offered.join(' ') + (hasDrawingBufferStorage() ? ' drawingBufferStorage' : ''));
  record(current, 'gl', current.getError.bind(current));
  return current;
}

function say(value) {
  if (Array.isArray(value) || ArrayBuffer.isView(value)) [value.length, ...value].forEach(say);
  else trace.push('answer ' + noted(value));
}

function hasDrawingBufferStorage() {
  return 'drawingBufferStorage' in current;
}

function image() {
  const canvas = Object.assign(document.createElement('canvas'), {width: 1, height: 1});
  const pen = Object.assign(canvas.getContext('2d'), {fillStyle: '#102030'});
  pen.fillRect(0, 0, 1, 1);
  return canvas;
}

// Runs the calls as JavaScript. Its constants come from the browser's own objects.
function inJavaScript(kind, calls) {
  const gl = begin(kind, 'JavaScript');
  const names = {
    gl,
    floats: (...values) => new Float32Array(values),
    ints: (...values) => new Int32Array(values),
    uints: (...values) => new Uint32Array(values),
    list: (...values) => values,
    names: (...values) => values,
    bytes: (...values) => new Uint8Array(values),
    shorts: (...values) => new Uint16Array(values),
    floatData: (...values) => new Float32Array(values),
    room: length => new Uint8Array(length),
    extension(type) {
      const name = offered.find(one => one.replaceAll('_', '').toLowerCase() === type.toLowerCase());
      return name ? constantsOf(gl.getExtension(name)) : null;
    },
  };
  const constantsOf = object => {
    for (const name in object) if (/^[A-Z]/.test(name)) names[name] = object[name];
    return object;
  };
  constantsOf(gl);
  new Function('names', `with (names) {${calls}}`)(names);
}

function finish() {
  report(Object.entries(runs).flatMap(([run, lines]) => lines.map(line => run + '\t' + line)).join('\n'));
}
