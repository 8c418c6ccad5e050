/** The same memory, with Buffer's methods. Unlike the rest of this folder, this needs Node. */
export const asBuffer = (bytes: ArrayBufferView): Buffer =>
  Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
