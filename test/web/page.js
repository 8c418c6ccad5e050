// What the tests use inside the page.
import { decodeToImageData } from './node_modules/fic/dist/web/fic-img.js';

/** Resolves with `load`, or with the error's code or message. */
const outcome = (element) =>
  new Promise((resolve) => {
    element.onload = () => resolve('load');
    element.onerror = ({ error }) => resolve(typeof error.code === 'string' ? error.code : error.message);
  });

/** Adds a picture to the page. Styles are set by script, as the policy forbids them in markup. */
function add({ tag = 'fic-img', style = '', parent = document.body, ...attributes }) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.style.cssText = style;
  return parent.appendChild(element);
}

function sizeOf(element) {
  const { width, height } = element.getBoundingClientRect();
  return [width, height].map((side) => Math.round(side * 4) / 4);
}

/** The width of the picture that an element holds, in its own pixels. */
async function drawnWidth(element) {
  const image = new Image();
  [, image.src] = /"(blob:.*?)"/.exec(getComputedStyle(element).content);
  await image.decode();
  return image.width;
}

const frame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

async function until(isSo) {
  while (!(await isSo())) await frame();
}

const counts = { workers: 0, modules: 0 };
const counted = (Class, name) =>
  new Proxy(Class, {
    construct(_, parameters) {
      counts[name]++;
      return new Class(...parameters);
    },
  });
globalThis.Worker = counted(Worker, 'workers');
WebAssembly.Module = counted(WebAssembly.Module, 'modules');

/** Resolves when a worker has just been given a file, before it can have answered. */
function nextOrder() {
  const { postMessage } = Worker.prototype;
  return new Promise((resolve) => {
    Worker.prototype.postMessage = function (order) {
      Worker.prototype.postMessage = postMessage;
      resolve(this.postMessage(order));
    };
  });
}

document.body.style.margin = '0';
Object.assign(globalThis, {
  add,
  counts,
  decodeToImageData,
  drawnWidth,
  frame,
  nextOrder,
  outcome,
  sizeOf,
  until,
});
