/** The libraries whose `runJob` a pool can run. A thread loads only the one that it is asked for. */
const LIBRARIES = {
  codec: () => import('@fic/codec'),
  'ifs-core': () => import('@fic/ifs-core'),
  flame: () => import('@fic/ifs-core/flame'),
};

export type LibraryName = keyof typeof LIBRARIES;
type Exports<Name extends LibraryName> = Awaited<ReturnType<(typeof LIBRARIES)[Name]>>;
export type JobOf<Name extends LibraryName> =
  Exports<Name> extends { runJob(job: infer Job): unknown } ? Job : never;
export type ResultOf<Name extends LibraryName> =
  Exports<Name> extends { runJob(job: never): infer Result } ? Awaited<Result> : never;

export const loadLibrary = (name: LibraryName): Promise<Record<string, unknown>> => LIBRARIES[name]();

/** With no job, a task only gets its thread ready. */
export interface Task {
  library: LibraryName;
  job?: unknown;
  warm?: boolean;
}

/** Cloning an error drops its class and its fields, so it crosses threads as a plain object. */
export type Outcome = { result: unknown } | { error: { name: string; message: string } };
