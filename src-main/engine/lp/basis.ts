/** Which variable is basic in each row of a small LP, with the dense inverse of their matrix. */
export class Basis {
  readonly size: number;
  readonly variables: Int32Array;
  /** Row by row. */
  readonly inverse: Float64Array;

  constructor(size: number) {
    this.size = size;
    this.variables = new Int32Array(size);
    this.inverse = new Float64Array(size * size);
    this.reset();
  }

  /** Makes each row's surplus basic. Those are the first variables. */
  reset(): void {
    this.inverse.fill(0);
    for (let row = 0; row < this.size; row++) {
      this.variables[row] = row;
      this.inverse[row * this.size + row] = -1;
    }
  }

  become(other: Basis): void {
    this.variables.set(other.variables);
    this.inverse.set(other.inverse);
  }

  /** The inverse's row times a vector. */
  rowTimes(row: number, vector: Float64Array): number {
    const { size, inverse } = this;
    let total = 0;
    for (let entry = 0, at = row * size; entry < size; entry++) total += inverse[at + entry] * vector[entry];
    return total;
  }

  squaredNorm(row: number): number {
    const { size, inverse } = this;
    let total = 0;
    for (let at = row * size, end = at + size; at < end; at++) total += inverse[at] * inverse[at];
    return total;
  }

  /** Puts a variable in a row's place. `image` is the inverse times its column. */
  pivot(row: number, variable: number, image: Float64Array): void {
    const { size, inverse } = this;
    const from = row * size;
    for (let entry = 0; entry < size; entry++) inverse[from + entry] /= image[row];
    for (let other = 0; other < size; other++) {
      const factor = image[other];
      if (other === row || Math.abs(factor) < 1e-13) continue;
      for (let entry = 0, at = other * size; entry < size; entry++)
        inverse[at + entry] -= factor * inverse[from + entry];
    }
    this.variables[row] = variable;
  }
}
