// The workers that all of a page's pictures share. They start when they are needed, and end when they are not.
import type { Order, Outputs } from '../shared/messages.js';
import type { FicFile } from './file.js';
import { loadScript, Thread } from './thread.js';
import { loadWeights } from './weights.js';

const MAX_THREADS = 4;
const IDLE_MILLISECONDS = 10_000;

export interface Urgency {
  signal?: AbortSignal;
  /** Asked whenever a worker falls free. What says yes goes first. */
  isUrgent?: () => boolean;
}

interface Waiting extends Urgency {
  start(): void;
}

const queue = new Set<Waiting>();
const idle: Thread[] = [];
let busy = 0;
let idleTimer: ReturnType<typeof setTimeout> | undefined;

function startNext(): void {
  if (busy >= Math.min(navigator.hardwareConcurrency || 2, MAX_THREADS)) return;
  const waiting = [...queue];
  const next = waiting.find(({ isUrgent }) => isUrgent?.()) ?? waiting[0];
  if (!next) return;
  queue.delete(next);
  busy++;
  next.start();
}

function takeTurn({ signal, isUrgent }: Urgency): Promise<void> {
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    const leave = () => {
      queue.delete(waiting);
      reject(signal?.reason);
    };
    const start = () => resolve(signal?.removeEventListener('abort', leave));
    const waiting = { isUrgent, start };
    signal?.addEventListener('abort', leave);
    queue.add(waiting);
    startNext();
  });
}

function endTurn(thread?: Thread): void {
  if (thread && !thread.stopped) idle.push(thread);
  busy--;
  clearTimeout(idleTimer);
  idleTimer = setTimeout(() => {
    for (const unneeded of idle.splice(0)) unneeded.stop();
  }, IDLE_MILLISECONDS);
  startNext();
}

export async function decodeInPool<Output extends keyof Outputs>(
  file: FicFile,
  output: Output,
  view: Omit<Order['options'], 'maxPixels'>,
  urgency: Urgency,
): Promise<Outputs[Output]> {
  const [script, weights] = await Promise.all([loadScript(), loadWeights(file)]);
  await takeTurn(urgency);
  let thread: Thread | undefined;
  try {
    urgency.signal?.throwIfAborted();
    thread = idle.pop() ?? new Thread(script);
    const order = { bytes: file.bytes, output, options: { ...view, maxPixels: file.maxPixels }, weights };
    return (await thread.perform(order, urgency.signal)) as Outputs[Output];
  } finally {
    endTurn(thread);
  }
}
