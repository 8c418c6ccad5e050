// One worker.
import { FicError } from '@fic/codec/internal';
import type { DecodeRequest, DecodeResponse, Outputs } from '../shared/messages.js';

const NO_WORKER = 'the decoder could not run; a content security policy must allow worker-src blob:';

const urls = new Map<string, string>();

function urlOf(script: string): string {
  const url = urls.get(script) ?? URL.createObjectURL(new Blob([script], { type: 'text/javascript' }));
  urls.set(script, url);
  return url;
}

export class Thread {
  private readonly worker: Worker;
  private readonly ready: Promise<unknown>;
  private interrupt = (_reason: unknown): void => {};
  stopped = false;

  constructor(readonly script: string) {
    this.worker = new Worker(urlOf(script), { type: 'module', name: 'fic' });
    this.worker.onerror = (event) => {
      event.preventDefault();
      this.stop(new Error(event.message || NO_WORKER));
    };
    this.ready = this.nextMessage();
  }

  /** Decoding cannot be told to stop, so an abort ends the worker. */
  async perform(order: DecodeRequest, signal?: AbortSignal): Promise<Outputs[keyof Outputs]> {
    const abort = () => this.stop(signal?.reason);
    signal?.addEventListener('abort', abort);
    try {
      await this.ready;
      this.worker.postMessage(order);
      const answer = (await this.nextMessage()) as DecodeResponse;
      if ('result' in answer) return answer.result;
      throw answer.code ? new FicError(answer.code, answer.message) : new Error(answer.message);
    } finally {
      signal?.removeEventListener('abort', abort);
    }
  }

  stop(reason?: unknown): void {
    this.stopped = true;
    this.worker.terminate();
    this.interrupt(reason);
  }

  private nextMessage(): Promise<unknown> {
    return new Promise((resolve, reject) => {
      this.worker.onmessage = ({ data }) => resolve(data);
      this.interrupt = reject;
    });
  }
}
