import { areaOf, type Size } from '../../shared/geometry.js';

const MOST_RESULTS = 24;
/** Each result holds its decoded picture. This many pixels take 270 MB: five of a 12-megapixel photograph. */
const MOST_PIXELS = 2 ** 26;

/** The latest results for one picture. The one that was used longest ago makes way. */
export class Recent<T extends { bitmap: Size }> {
  private readonly results = new Map<string, T>();

  get(key: string): T | undefined {
    const result = this.results.get(key);
    if (result) this.set(key, result);
    return result;
  }

  set(key: string, result: T): void {
    this.results.delete(key);
    this.results.set(key, result);
    const room = Math.max(2, Math.min(MOST_RESULTS, Math.floor(MOST_PIXELS / areaOf(result.bitmap))));
    for (const old of [...this.results.keys()].slice(0, -room)) this.results.delete(old);
  }

  clear(): void {
    this.results.clear();
  }
}
