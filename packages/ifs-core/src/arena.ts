const LINE_BYTES = 64;
const PAGE_BYTES = 2 ** 16;

const wholeLines = (bytes: number): number => LINE_BYTES * Math.ceil(bytes / LINE_BYTES);

/** Hands out a kernel's memory, zeroed, a cache line at a time. */
export class Arena {
  private end: number;

  /** The kernel keeps the first `ownBytes` for itself. */
  constructor(
    private readonly memory: WebAssembly.Memory,
    ownBytes: number,
  ) {
    this.end = wholeLines(ownBytes);
  }

  reserve(bytes: number): number {
    const at = this.end;
    this.end += wholeLines(bytes);
    const missing = this.end - this.memory.buffer.byteLength;
    new Uint8Array(this.memory.buffer).fill(0, at, this.end);
    if (missing > 0) this.memory.grow(Math.ceil(missing / PAGE_BYTES));
    return at;
  }

  store({ buffer, byteOffset, byteLength }: ArrayBufferView): number {
    const at = this.reserve(byteLength);
    new Uint8Array(this.memory.buffer).set(new Uint8Array(buffer, byteOffset, byteLength), at);
    return at;
  }
}
