// The workers that all of a page's pictures share. They start when they are needed, and end when they are not.
import type { DecodeRequest, Outputs } from '../shared/messages.js';
import type { FicFile } from './file.js';
import { loadDecoder } from './parts.js';
import { Thread } from './thread.js';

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

const threadLimit = (): number => Math.min(navigator.hardwareConcurrency || 2, MAX_THREADS);

function startNext(): void {
  if (busy >= threadLimit()) return;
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

/** A new worker takes the place of an idle one that has the other coder, so that there are never too many. */
function threadFor(script: string): Thread {
  const index = idle.findIndex((thread) => thread.script === script);
  if (index >= 0) return idle.splice(index, 1)[0];
  if (busy + idle.length > threadLimit()) idle.pop()?.stop();
  return new Thread(script);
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
  view: Omit<DecodeRequest['options'], 'maxPixels'>,
  urgency: Urgency,
): Promise<Outputs[Output]> {
  const { script, parts } = await loadDecoder(file);
  await takeTurn(urgency);
  let thread: Thread | undefined;
  try {
    urgency.signal?.throwIfAborted();
    thread = threadFor(script);
    const order = { bytes: file.bytes, output, options: { ...view, maxPixels: file.maxPixels }, parts };
    return (await thread.perform(order, urgency.signal)) as Outputs[Output];
  } finally {
    endTurn(thread);
  }
}
