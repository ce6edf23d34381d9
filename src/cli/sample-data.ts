/** Made-up data sets to practise on. They come from a fixed seed, so every machine gets the same files. */

/** A Lehmer generator: its products stay exact in a double. */
class Draws {
  constructor(private state: number) {}

  uniform(): number {
    this.state = (this.state * 48271) % 2147483647;
    return this.state / 2147483647;
  }

  /** A sum of uniform draws, as `Math.log` may differ in its last digit between machines. */
  normal(mean: number, spread: number): number {
    let sum = 0;
    for (let i = 0; i < 12; i++) sum += this.uniform();
    return mean + spread * (sum - 6);
  }

  pick<T>(options: readonly T[]): T {
    return options[Math.floor(this.uniform() * options.length)];
  }
}

/** The mean length, width, height and weight of three kinds of seed. */
const SEED_KINDS = [
  [5.2, 3.3, 1.6, 0.4],
  [6.0, 2.8, 4.1, 1.3],
  [6.6, 3.0, 5.3, 1.9],
];

function seeds(): string[] {
  const draws = new Draws(11);
  return Array.from({ length: 300 }, (_, row) => {
    const kind = row % SEED_KINDS.length;
    const sizes = SEED_KINDS[kind].map((mean) => Math.max(0.1, draws.normal(mean, 0.2 + mean / 20)));
    return `${kind} ${sizes.map((size, i) => `${i + 1}:${size.toFixed(1)}`).join(" ")}`;
  });
}

function customers(): string[] {
  const draws = new Draws(23);
  const rows = Array.from({ length: 4000 }, () => {
    const age = Math.max(18, Math.round(draws.normal(42, 12)));
    const job =
      age > 64
        ? "retired"
        : draws.pick(age < 24 ? ["student", "services"] : ["office", "services", "technician", "manager"]);
    const balance = Math.round(draws.normal(400 + 20 * age, 900));
    const minutes = Math.max(0.2, draws.normal(2, 1) + 9 * draws.uniform() * draws.uniform());
    const calls = 1 + Math.floor(6 * draws.uniform() * draws.uniform());
    const interest = 0.45 * minutes + balance / 2500 - 0.3 * calls + (job === "retired" || job === "student" ? 1 : 0);
    return [age, job, balance, minutes.toFixed(1), calls, draws.normal(interest, 0.7) > 3 ? "yes" : "no"].join(",");
  });
  return ["age,job,balance,minutes,calls,subscribed", ...rows];
}

/** The lines of each file, by its name. */
export const SAMPLE_DATA: Readonly<Record<string, () => string[]>> = {
  "seeds.libsvm": seeds,
  "customers.csv": customers,
};
