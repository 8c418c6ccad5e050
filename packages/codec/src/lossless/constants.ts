// Read by the kernels in assembly/lossless too, so this file is both TypeScript and AssemblyScript.

/** What each pixel is coded as a difference from, as with PNG's filters. */
export enum DeltaFilter {
  None,
  West,
  /** The plane through the three nearest neighbours. */
  Gradient,
}
