'use strict';
const byId = id => document.getElementById(id);

function search() {
  const query = byId('search').value.trim().toLowerCase(), status = byId('status').value;
  let any = false;
  for (const row of byId('extensions').tBodies[0].rows) {
    let found = row.querySelector('a').textContent.toLowerCase().includes(query) || row.cells[0].textContent === query;
    for (const constant of row.querySelectorAll('.hit')) {
      constant.hidden = !query || !(constant.textContent.toLowerCase().includes(query) || constant.dataset.decimal === query);
      found ||= !constant.hidden;
    }
    row.hidden = !found || (status !== '' && row.dataset.status !== status);
    any ||= !row.hidden;
  }
  byId('nothing').hidden = any;
}

// Runs a formula that is given in postfix order.
function bytes(steps, width, height) {
  const binary = {'+': (a, b) => a + b, '-': (a, b) => a - b, '*': (a, b) => a * b, '/': (a, b) => a / b, max: Math.max, min: Math.min};
  const stack = [];
  for (const step of steps.split(' ')) {
    if (step in binary) stack.push(binary[step](...stack.splice(-2)));
    else if (step === 'floor' || step === 'ceil') stack.push(Math[step](stack.pop()));
    else stack.push(step === 'width' ? width : step === 'height' ? height : Number(step));
  }
  return Math.ceil(stack[0]);
}

function calculate() {
  const inputs = [byId('width'), byId('height')], [width, height] = inputs.map(input => input.valueAsNumber);
  const valid = inputs.every(input => input.value && input.validity.valid);
  for (const row of document.querySelectorAll('[data-steps]')) {
    let chain = 0;
    for (let level = 0; valid && Math.max(width, height) >> level; level++) {
      chain += bytes(row.dataset.steps, Math.max(1, width >> level), Math.max(1, height >> level));
    }
    row.cells[2].textContent = valid ? bytes(row.dataset.steps, width, height).toLocaleString('en') : '';
    row.cells[3].textContent = valid ? chain.toLocaleString('en') : '';
  }
}

const update = byId('search') ? search : byId('calculator') ? calculate : () => {};
document.addEventListener('input', update);
update();
