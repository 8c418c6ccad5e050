/** The forms in which Node and browsers hand over bytes. */
export type BytesLike = Uint8Array | Uint8ClampedArray | ArrayBuffer | DataView;

/** `Uint8Array<ArrayBuffer>`, which a `Blob` takes, spelt so that TypeScript before 5.7 reads it too. */
export type Bytes = ReturnType<Uint8Array['slice']>;

/** The same memory as a `Uint8Array`, or nothing if it is not bytes. It may come from another frame or realm. */
export function viewBytes(source: BytesLike): Uint8Array | undefined {
  if (source instanceof Uint8Array) return source;
  if (!ArrayBuffer.isView(source))
    return /ArrayBuffer]$/.test(Object.prototype.toString.call(source)) ? new Uint8Array(source) : undefined;
  if ('BYTES_PER_ELEMENT' in source && source.BYTES_PER_ELEMENT > 1) return undefined;
  return new Uint8Array(source.buffer, source.byteOffset, source.byteLength);
}
