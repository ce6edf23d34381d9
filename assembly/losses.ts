/** What fits minimize. Each loss returns its weighted sum over a run, and replaces each score by its slope in that score. */
import { addProduct, both, expEach, expWithinLimit, isWithinLimit, logEach, sumOfLanes } from "./elementary";
import { STRIP, spanOf } from "./strips";

/** In the order of `LOSSES` in `src/ml/algorithms/simd/passes.ts`. */
enum Kind {
  Hinge,
  Logistic,
  Softmax,
  StrictSoftmax,
  Squares,
  Huber,
  Weibull,
}

const ODDS = memory.data(i32(STRIP), 16);
const LOGS = memory.data(i32(STRIP), 16);

let kind = Kind.Hinge;
let scale: f64 = 1;
let setting: f64 = 0;
/** Holds the sum of the loss, then that of its slope in the scale. */
let totals: usize = 0;

export function setLoss(lossKind: Kind, lossScale: f64, lossSetting: f64, totalsAt: usize): void {
  kind = lossKind;
  scale = lossScale;
  setting = lossSetting;
  totals = totalsAt;
}

function addScaleSlope(slope: f64): void {
  store<f64>(totals, load<f64>(totals, 8) + slope, 8);
}

/** Zero where the weight is, as in padding, even if the value is not finite. */
function weighted(value: v128, weight: v128): v128 {
  return v128.and(f64x2.mul(value, weight), f64x2.ne(weight, both(0)));
}

function hinge(scores: usize, labels: usize, weights: usize, span: usize): f64 {
  let total = both(0);
  for (let at: usize = 0; at < span; at += 16) {
    const weight = v128.load(weights + at);
    const against = addProduct(both(1), both(-2), v128.load(labels + at));
    const loss = f64x2.mul(addProduct(both(1), against, v128.load(scores + at)), weight);
    const counts = f64x2.gt(loss, both(0));
    total = f64x2.add(total, v128.and(loss, counts));
    v128.store(scores + at, v128.and(f64x2.mul(against, weight), counts));
  }
  return sumOfLanes(total);
}

/** Rows of one weight can multiply their probabilities, and take one logarithm for all. */
function areEqual(weights: usize, span: usize): bool {
  const first = v128.load64_splat(weights);
  let differences = both(0);
  for (let at: usize = 0; at < span; at += 16)
    differences = v128.or(differences, v128.xor(first, v128.load(weights + at)));
  return !v128.any_true(differences);
}

/** The weighted sum of the logarithms of `LOGS`, which it overwrites. */
function sumOfLogs(weights: usize, span: usize): f64 {
  logEach(LOGS, LOGS + span);
  let total = both(0);
  for (let at: usize = 0; at < span; at += 16)
    total = f64x2.add(total, weighted(v128.load(LOGS + at), v128.load(weights + at)));
  return sumOfLanes(total);
}

/** The weighted sum of ln(1 + x) over `ODDS`, with all the digits of a tiny x. */
function sumOfLogOdds(weights: usize, span: usize): f64 {
  if (areEqual(weights, span)) {
    let excess = both(0);
    for (let at: usize = 0; at < span; at += 16) {
      const odds = v128.load(ODDS + at);
      excess = addProduct(f64x2.add(excess, odds), excess, odds);
    }
    const product = f64x2.extract_lane(excess, 0) * f64x2.extract_lane(excess, 1);
    return load<f64>(weights) * NativeMath.log1p(sumOfLanes(excess) + product);
  }
  let lost = both(0);
  for (let at: usize = 0; at < span; at += 16) {
    const odds = v128.load(ODDS + at);
    const sum = f64x2.add(both(1), odds);
    v128.store(LOGS + at, sum);
    lost = f64x2.add(lost, weighted(f64x2.div(f64x2.sub(odds, f64x2.sub(sum, both(1))), sum), v128.load(weights + at)));
  }
  return sumOfLogs(weights, span) + sumOfLanes(lost);
}

/** One exponential that cannot overflow serves both the loss and the probability. */
function logistic(scores: usize, labels: usize, weights: usize, span: usize): f64 {
  for (let at: usize = 0; at < span; at += 16) v128.store(ODDS + at, v128.or(v128.load(scores + at), both(-0.0)));
  expEach(ODDS, ODDS + span);
  let misses = both(0);
  for (let at: usize = 0; at < span; at += 16) {
    const weight = v128.load(weights + at);
    const label = v128.load(labels + at);
    const score = v128.load(scores + at);
    const odds = v128.load(ODDS + at);
    const miss = f64x2.pmax(f64x2.mul(score, addProduct(both(1), both(-2), label)), both(0));
    misses = f64x2.add(misses, weighted(miss, weight));
    const probability = f64x2.div(v128.bitselect(odds, both(1), f64x2.lt(score, both(0))), f64x2.add(both(1), odds));
    v128.store(scores + at, weighted(f64x2.sub(probability, label), weight));
  }
  return sumOfLanes(misses) + sumOfLogOdds(weights, span);
}

/** Replaces each score by its odds against the row's best. An infinite score takes all. Says whether every class has a chance. */
function toOdds(scores: usize, end: usize, weights: usize, span: usize): bool {
  memory.copy(ODDS, scores, span);
  for (let strip = scores + STRIP; strip < end; strip += STRIP)
    for (let at: usize = 0; at < span; at += 16)
      v128.store(ODDS + at, f64x2.pmax(v128.load(ODDS + at), v128.load(strip + at)));
  let impossible = both(0);
  for (let strip = scores; strip < end; strip += STRIP) {
    let least = both(0);
    for (let at: usize = 0; at < span; at += 16) {
      const score = v128.load(strip + at);
      const most = v128.load(ODDS + at);
      const gap = v128.and(f64x2.sub(score, most), f64x2.ne(score, most));
      least = f64x2.pmin(least, gap);
      v128.store(strip + at, gap);
    }
    if (isWithinLimit(least)) expWithinLimit(strip, strip + span);
    else {
      expEach(strip, strip + span);
      for (let at: usize = 0; at < span; at += 16)
        impossible = v128.or(impossible, v128.and(f64x2.eq(v128.load(strip + at), both(0)), v128.load(weights + at)));
    }
  }
  return !v128.any_true(impossible);
}

/** Turns odds into slopes, and leaves the probability of each row's label in `LOGS`. */
function toSlopes(odds: usize, end: usize, labels: usize, weights: usize, span: usize): void {
  for (let at: usize = 0; at < span; at += 16) {
    let sum = v128.load(odds + at);
    for (let k = odds + at + STRIP; k < end; k += STRIP) sum = f64x2.add(sum, v128.load(k));
    v128.store(ODDS + at, f64x2.div(both(1), sum));
    v128.store(LOGS + at, both(0));
  }
  for (let strip = odds, label: f64 = 0; strip < end; strip += STRIP, label++)
    for (let at: usize = 0; at < span; at += 16) {
      const probability = f64x2.mul(v128.load(strip + at), v128.load(ODDS + at));
      const isTruth = f64x2.eq(v128.load(labels + at), both(label));
      v128.store(LOGS + at, v128.or(v128.load(LOGS + at), v128.and(probability, isTruth)));
      v128.store(strip + at, f64x2.mul(f64x2.sub(probability, v128.and(both(1), isTruth)), v128.load(weights + at)));
    }
}

/** The strict loss is NaN if any class has no chance at all, as in Spark's perceptron, which makes a line search step back. */
function softmax(scores: usize, count: i32, labels: usize, weights: usize, span: usize): f64 {
  const end = scores + count * STRIP;
  const allHaveChances = toOdds(scores, end, weights, span);
  toSlopes(scores, end, labels, weights, span);
  if (kind === Kind.StrictSoftmax && !allHaveChances) return NaN;
  if (areEqual(weights, span)) {
    let products = both(1);
    for (let at: usize = 0; at < span; at += 16) products = f64x2.mul(products, v128.load(LOGS + at));
    const product = f64x2.extract_lane(products, 0) * f64x2.extract_lane(products, 1);
    if (product >= f64.MIN_NORMAL_VALUE) return -load<f64>(weights) * NativeMath.log(product);
  }
  return -sumOfLogs(weights, span);
}

/** Of the label less the setting, over the scale. */
function squares(scores: usize, labels: usize, weights: usize, end: usize): f64 {
  let total: f64 = 0;
  for (let at: usize = 0; at < end; at += 8) {
    const error = load<f64>(scores + at) - (load<f64>(labels + at) - setting) / scale;
    const slope = load<f64>(weights + at) * error;
    store<f64>(scores + at, slope);
    total += (slope * error) / 2;
  }
  return total;
}

/** The setting is how many scales away an error stops counting by its square. */
function huber(scores: usize, labels: usize, weights: usize, end: usize): f64 {
  let total: f64 = 0;
  let scaleSlope: f64 = 0;
  for (let at: usize = 0; at < end; at += 8) {
    const weight = load<f64>(weights + at);
    const error = load<f64>(scores + at) - load<f64>(labels + at);
    const pull = max(-setting, min(error / scale, setting));
    const slope = 0.5 * (1 - pull * pull);
    total += weight * (slope * scale + pull * error);
    scaleSlope += weight * slope;
    store<f64>(scores + at, weight * pull);
  }
  addScaleSlope(scaleSlope);
  return total;
}

/** Rows have no weights, but a 1 if their lifetime was seen to end. The setting and the slope are of the scale's logarithm. */
function weibull(scores: usize, logTimes: usize, events: usize, end: usize): f64 {
  let total: f64 = 0;
  let scaleSlope: f64 = 0;
  for (let at: usize = 0; at < end; at += 8) {
    const event = load<f64>(events + at);
    const error = (load<f64>(logTimes + at) - load<f64>(scores + at)) / scale;
    const hazard = NativeMath.exp(error);
    total += event * setting - event * error + hazard;
    scaleSlope += event + (event - hazard) * error;
    store<f64>(scores + at, (event - hazard) / scale);
  }
  addScaleSlope(scaleSlope);
  return total;
}

function lossOf(scores: usize, count: i32, labels: usize, weights: usize, rows: i32): f64 {
  const span = spanOf(rows);
  if (kind === Kind.Hinge) return hinge(scores, labels, weights, span);
  if (kind === Kind.Logistic) return logistic(scores, labels, weights, span);
  if (kind === Kind.Softmax || kind === Kind.StrictSoftmax) return softmax(scores, count, labels, weights, span);
  const end: usize = rows * 8;
  memory.fill(scores + end, 0, span - end);
  if (kind === Kind.Squares) return squares(scores, labels, weights, end);
  return kind === Kind.Huber ? huber(scores, labels, weights, end) : weibull(scores, labels, weights, end);
}

/** `scores` are `count` strips. The labels and weights of the padding must be zero. */
export function addLoss(scores: usize, count: i32, labels: usize, weights: usize, rows: i32): void {
  store<f64>(totals, load<f64>(totals) + lossOf(scores, count, labels, weights, rows));
}
