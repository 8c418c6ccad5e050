/** Input beyond these is refused before any work starts. */
export const LIMITS = Object.freeze({
  /** The size of a text file of systems, flames or colours. */
  fileBytes: 4 * 2 ** 20,
  /** Maps in one system. */
  maps: 1000,
  /** The size of a coefficient, which keeps products of many maps finite. */
  coefficient: 1e15,
  /** Pixels in a picture. A0 at 300 dpi has 140 million. */
  pixels: 150e6,
  /** Pixels along one side. */
  side: 32768,
  /** Points in one chaos game. */
  points: 1e12,
  /** Steps of Hutchinson, escape-time or V-variable iteration. */
  depth: 100_000,
  /** Shapes in one SVG. */
  svgShapes: 100_000,
});
