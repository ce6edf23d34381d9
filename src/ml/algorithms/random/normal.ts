/** Normal draws from uniform ones by Box and Muller's method, which makes two at a time. commons-math does the same. */

export function normalsFrom(uniform: () => number): () => number {
  let spare: number | undefined;
  return () => {
    const held = spare;
    spare = undefined;
    if (held !== undefined) return held;
    const angle = 2 * Math.PI * uniform();
    const radius = Math.sqrt(-2 * Math.log(uniform()));
    spare = radius * Math.sin(angle);
    return radius * Math.cos(angle);
  };
}
