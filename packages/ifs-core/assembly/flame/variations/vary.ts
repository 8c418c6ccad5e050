import { Point } from '../math';
import * as parametric from './parametric';
import * as plain from './plain';
import * as scattering from './scattering';

function p(at: usize, index: usize): f64 {
  return load<f64>(at + 8 * index);
}

/** Applies a variation, by its place in src/flame/catalogue.ts, with the arguments that lie at `at`. */
export function vary(variation: i32, x: f64, y: f64, at: usize): Point {
  // biome-ignore format: a table
  switch (variation) {
    case 0: return plain.linear(x, y);
    case 1: return plain.sinusoidal(x, y);
    case 2: return plain.spherical(x, y);
    case 3: return plain.swirl(x, y);
    case 4: return plain.horseshoe(x, y);
    case 5: return plain.polar(x, y);
    case 6: return plain.handkerchief(x, y);
    case 7: return plain.heart(x, y);
    case 8: return plain.disc(x, y);
    case 9: return plain.spiral(x, y);
    case 10: return plain.hyperbolic(x, y);
    case 11: return plain.diamond(x, y);
    case 12: return plain.ex(x, y);
    case 13: return scattering.julia(x, y);
    case 14: return plain.bent(x, y);
    case 15: return parametric.waves(x, y, p(at, 0), p(at, 1), p(at, 2), p(at, 3));
    case 16: return plain.fisheye(x, y);
    case 17: return parametric.popcorn(x, y, p(at, 0), p(at, 1));
    case 18: return plain.exponential(x, y);
    case 19: return plain.power(x, y);
    case 20: return plain.cosine(x, y);
    case 21: return parametric.rings(x, y, p(at, 0));
    case 22: return parametric.fan(x, y, p(at, 0), p(at, 1));
    case 23: return parametric.blob(x, y, p(at, 0), p(at, 1), p(at, 2));
    case 24: return parametric.pdj(x, y, p(at, 0), p(at, 1), p(at, 2), p(at, 3));
    case 25: return parametric.fan2(x, y, p(at, 0), p(at, 1));
    case 26: return parametric.rings2(x, y, p(at, 0));
    case 27: return plain.eyefish(x, y);
    case 28: return plain.bubble(x, y);
    case 29: return plain.cylinder(x, y);
    case 30: return parametric.perspective(x, y, p(at, 0), p(at, 1));
    case 31: return scattering.noise(x, y);
    case 32: return scattering.julian(x, y, p(at, 0), p(at, 1));
    case 33: return scattering.juliascope(x, y, p(at, 0), p(at, 1));
    case 34: return scattering.blur(x, y);
    case 35: return scattering.gaussianBlur(x, y);
    case 36: return scattering.radialBlur(x, y, p(at, 0), p(at, 1));
    case 37: return scattering.pie(x, y, p(at, 0), p(at, 1), p(at, 2));
    case 38: return parametric.ngon(x, y, p(at, 0), p(at, 1), p(at, 2), p(at, 3));
    case 39: return parametric.curl(x, y, p(at, 0), p(at, 1));
    case 40: return parametric.rectangles(x, y, p(at, 0), p(at, 1));
    case 41: return scattering.arch(x, y, p(at, 0));
    case 42: return plain.tangent(x, y);
    case 43: return scattering.square(x, y);
    case 44: return scattering.rays(x, y, p(at, 0));
    case 45: return scattering.blade(x, y, p(at, 0));
    case 46: return parametric.secant(x, y, p(at, 0));
    case 47: return scattering.twintrian(x, y, p(at, 0));
    case 48: return plain.cross(x, y);
    case 49: return parametric.secant2(x, y, p(at, 0));
    default: return parametric.mobius(x, y, p(at, 0), p(at, 1), p(at, 2), p(at, 3), p(at, 4), p(at, 5), p(at, 6), p(at, 7));
  }
}
