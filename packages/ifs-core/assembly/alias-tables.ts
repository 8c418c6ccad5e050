/** Draws from one of the alias tables of src/attractor/alias-tables.ts, where its twin is. */
export function sample(slots: usize, slotBits: u32, table: u32, word: u32): u32 {
  const at = slots + ((table << slotBits) + (word >>> (32 - slotBits))) * 12;
  return load<u32>(at + ((((word & (0xffffffff >>> slotBits)) - load<u32>(at, 8)) >>> 31) << 2));
}
