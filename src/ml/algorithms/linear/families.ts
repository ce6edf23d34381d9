/** The error distributions and link functions of generalized linear models. */
import { normalCdf, normalDensity, normalQuantile } from "../statistics/distributions.ts";
import { logGamma } from "../statistics/special-functions.ts";

export interface Link {
  /** From the mean to the linear predictor. */
  of(mean: number): number;
  slope(mean: number): number;
  inverse(predictor: number): number;
}

export const LINKS: Readonly<Record<string, Link>> = {
  identity: { of: (mean) => mean, slope: () => 1, inverse: (x) => x },
  log: { of: Math.log, slope: (mean) => 1 / mean, inverse: Math.exp },
  inverse: { of: (mean) => 1 / mean, slope: (mean) => -(mean ** -2), inverse: (x) => 1 / x },
  sqrt: { of: Math.sqrt, slope: (mean) => 1 / (2 * Math.sqrt(mean)), inverse: (x) => x * x },
  logit: { of: (p) => Math.log(p / (1 - p)), slope: (p) => 1 / (p * (1 - p)), inverse: (x) => 1 / (1 + Math.exp(-x)) },
  probit: { of: normalQuantile, slope: (p) => 1 / normalDensity(normalQuantile(p)), inverse: normalCdf },
  cloglog: {
    of: (p) => Math.log(-Math.log1p(-p)),
    slope: (p) => 1 / ((p - 1) * Math.log1p(-p)),
    inverse: (x) => 1 - Math.exp(-Math.exp(x)),
  },
};

const NAMED_POWERS = new Map([
  [0, LINKS.log],
  [1, LINKS.identity],
  [-1, LINKS.inverse],
  [0.5, LINKS.sqrt],
]);

export const powerLink = (power: number): Link =>
  NAMED_POWERS.get(power) ?? {
    of: (mean) => mean ** power,
    slope: (mean) => power * mean ** (power - 1),
    inverse: (x) => x ** (1 / power),
  };

export interface Family {
  readonly name: string;
  /** The names of the links that it takes, the usual one first. */
  readonly links: readonly string[];
  /** Completes "The labels must be". */
  readonly expected: string;
  accepts(label: number, weight: number): boolean;
  /** The mean from which a fit starts. */
  start(label: number, weight: number): number;
  /** The nearest mean that the distribution can have. */
  clamp(mean: number): number;
  variance(mean: number): number;
  deviance(label: number, mean: number, weight: number): number;
  /** A row's term of the log-likelihood, given the deviance per row and per unit of weight. Tweedie's has no closed form. */
  logLikelihood?(label: number, mean: number, weight: number, perRow: number, perWeight: number): number;
  /** Whether the likelihood has a dispersion to estimate. */
  readonly isDispersed: boolean;
}

const LEAST_MEAN = 1e-16;
/** Stands for a label of zero where its logarithm or a negative power is needed. */
const NEAR_ZERO = 0.1;

const between =
  (least: number, most: number) =>
  (mean: number): number =>
    Math.min(Math.max(mean, least), most);
const positive = between(LEAST_MEAN, Number.MAX_VALUE);
const entropy = (label: number, mean: number): number => (label === 0 ? 0 : label * Math.log(label / mean));

export const FAMILIES: Readonly<Record<string, Family>> = {
  gaussian: {
    name: "gaussian",
    links: ["identity", "log", "inverse"],
    expected: "numbers",
    accepts: () => true,
    start: (y) => y,
    clamp: between(-Number.MAX_VALUE, Number.MAX_VALUE),
    variance: () => 1,
    deviance: (y, mean, weight) => weight * (y - mean) * (y - mean),
    logLikelihood: (_y, _mean, weight, perRow) => (Math.log(weight) - Math.log(2 * Math.PI * perRow) - 1) / 2,
    isDispersed: true,
  },
  binomial: {
    name: "binomial",
    links: ["logit", "probit", "cloglog"],
    expected: "from 0 to 1",
    accepts: (y, weight) => weight * y > -0.5 && weight * y < weight + 0.5,
    start: (y, weight) => (weight * y + 0.5) / (weight + 1),
    clamp: between(LEAST_MEAN, 1 - LEAST_MEAN),
    variance: (p) => p * (1 - p),
    deviance: (y, p, weight) => 2 * weight * (entropy(y, p) + entropy(1 - y, 1 - p)),
    logLikelihood(y, p, weight) {
      const [trials, wins] = [Math.round(weight), Math.round(y * weight)];
      const ways = logGamma(trials + 1) - logGamma(wins + 1) - logGamma(trials - wins + 1);
      return trials === 0 ? 0 : ways + wins * Math.log(p) + (trials - wins) * Math.log(1 - p);
    },
    isDispersed: false,
  },
  poisson: {
    name: "poisson",
    links: ["log", "identity", "sqrt"],
    expected: "at least 0",
    accepts: (y) => y >= 0,
    start: (y) => Math.max(y, NEAR_ZERO),
    clamp: positive,
    variance: (mean) => mean,
    deviance: (y, mean, weight) => 2 * weight * (entropy(y, mean) - (y - mean)),
    logLikelihood: (y, mean, weight) => weight * (Math.trunc(y) * Math.log(mean) - mean - logGamma(Math.trunc(y) + 1)),
    isDispersed: false,
  },
  gamma: {
    name: "gamma",
    links: ["inverse", "identity", "log"],
    expected: "above 0",
    accepts: (y) => y > 0,
    start: (y) => y,
    clamp: positive,
    variance: (mean) => mean * mean,
    deviance: (y, mean, weight) => -2 * weight * (Math.log(y / mean) - (y - mean) / mean),
    logLikelihood(y, mean, weight, _perRow, dispersion) {
      const [shape, scale] = [1 / dispersion, mean * dispersion];
      return weight * ((shape - 1) * Math.log(y) - y / scale - logGamma(shape) - shape * Math.log(scale));
    },
    isDispersed: true,
  },
};

/** The family whose variance is this power of its mean. */
export function tweedie(power: number): Family {
  const named = [FAMILIES.gaussian, FAMILIES.poisson, FAMILIES.gamma][power];
  if (named) return named;
  const rise = (y: number, mean: number, exponent: number): number => (y ** exponent - mean ** exponent) / exponent;
  const { expected, accepts } = power < 2 ? FAMILIES.poisson : FAMILIES.gamma;
  return {
    name: "tweedie",
    links: [],
    expected,
    accepts,
    start: (y) => y || NEAR_ZERO,
    clamp: positive,
    variance: (mean) => mean ** power,
    deviance: (y, mean, weight) =>
      2 * weight * (y * rise(power < 2 ? Math.max(y, NEAR_ZERO) : y, mean, 1 - power) - rise(y, mean, 2 - power)),
    isDispersed: true,
  };
}
