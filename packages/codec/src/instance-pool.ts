import { compileEmbedded } from '@fic/ifs-core/internal';
import type { Steps } from './work.js';

export type WithInstance<Instance> = <Result>(use: (instance: Instance) => Steps<Result>) => Steps<Result>;

/**
 * Acquires an instance of a module for a tile, and releases it afterwards. Jobs that take turns on one thread each
 * need their own, and one is kept. Mark the call as pure, or a bundle keeps the module even if nothing uses it.
 */
export function instancePool<Instance>(
  base64: string,
  create = (module: WebAssembly.Module) => new WebAssembly.Instance(module).exports as Instance,
): WithInstance<Instance> {
  let compiled: WebAssembly.Module | undefined;
  let idle: Instance | undefined;
  return function* (use) {
    compiled ??= compileEmbedded(base64);
    const instance = idle ?? create(compiled);
    idle = undefined;
    try {
      return yield* use(instance);
    } finally {
      idle = instance;
    }
  };
}
