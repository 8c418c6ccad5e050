/** Rolls one of the loaded dice of src/attractor/dice.ts, where its twin is. */
export function roll(slots: usize, slotBits: u32, die: u32, word: u32): u32 {
  const at = slots + ((die << slotBits) + (word >>> (32 - slotBits))) * 12;
  return load<u32>(at + ((((word & (0xffffffff >>> slotBits)) - load<u32>(at, 8)) >>> 31) << 2));
}
