/** Reference-counted: a value is released at its last use, so a large picture never has all its tiles in memory. */
export class CountedStore<Key, Value> {
  private readonly values = new Map<Key, Value>();
  private readonly uses = new Map<Key, number>();

  /** `uses` names each key once for every time that it will be taken. */
  constructor(uses: Key[]) {
    for (const key of uses) this.uses.set(key, (this.uses.get(key) ?? 0) + 1);
  }

  get(key: Key): Value | undefined {
    return this.values.get(key);
  }

  put(key: Key, value: Value): void {
    if (this.uses.get(key)) this.values.set(key, value);
  }

  /** Counts one use of each key, and returns the values of those that have one. */
  take(keys: Key[]): Map<Key, Value> {
    const taken = new Map<Key, Value>();
    for (const key of keys) {
      const value = this.values.get(key);
      if (value !== undefined) taken.set(key, value);
      const left = (this.uses.get(key) ?? 1) - 1;
      this.uses.set(key, left);
      if (left === 0) this.values.delete(key);
    }
    return taken;
  }
}
