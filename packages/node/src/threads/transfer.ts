/** Below this, a copy costs less than handing the memory over. */
const LEAST_BYTES = 2 ** 14;

/**
 * The large buffers of a job's result, which can move to another thread without a copy. A view of only a part of
 * a buffer, such as a kernel's memory, does not own it.
 */
export function buffersOf(value: unknown): ArrayBuffer[] {
  if (typeof value !== 'object' || value === null) return [];
  if (!ArrayBuffer.isView(value)) return [...new Set(Object.values(value).flatMap(buffersOf))];
  const { buffer, byteLength } = value;
  return buffer instanceof ArrayBuffer && byteLength >= LEAST_BYTES && byteLength === buffer.byteLength
    ? [buffer]
    : [];
}
