import { Basis } from './basis.ts';

/** Falling one short in a row costs this much, where no column costs more than 1. */
const SHORTAGE_COST = 1e4;
const FEASIBLE = 1e-7;
const LEAST_PIVOT = 1e-7;
const TIED = 1e-11;
const STEPS_A_MICROSECOND = 300;

/**
 * A covering LP of a few dozen rows, by the dual simplex method on a dense inverse. The searches over tracks solve it
 * some hundred thousand times, each a few pivots from the last, and a call into HiGHS costs more than a whole such solve.
 * Its bound is worked out from the duals alone, so rounding errors can weaken it but not make it wrong.
 *
 * The variables are each row's surplus, then each row's shortage, then the columns.
 */
export class SmallLp {
  readonly basis: Basis;
  readonly duals: Float64Array;
  /** Whether the last solve ended with an optimum that falls short in no row. */
  isSolved = false;
  /** Since it was last read, in microseconds. */
  private work = 0;
  private readonly needs: number[];
  private readonly first: number;
  private readonly starts = [0];
  private readonly rows: number[] = [];
  private readonly amounts: number[] = [];
  private readonly costs: number[] = [];
  private readonly lower: number[] = [];
  private readonly upper: number[] = [];
  private readonly values: number[] = [];
  private readonly reduced: number[] = [];
  /** The number of the last solve that the variable took part in, negated while it is basic. */
  private readonly marks: number[] = [];
  private solves = 0;
  /** The needs less what the nonbasic variables give, and what those cost. */
  private readonly rest: Float64Array;
  private spent = 0;
  private readonly image: Float64Array;
  /** The nonbasic variables of a solve, with their entries in the pivot row and those that the ratio test may take. */
  private free = new Int32Array(0);
  private freeCount = 0;
  private slopes = new Float64Array(0);
  private eligible = new Int32Array(0);

  constructor(needs: number[]) {
    this.needs = needs;
    this.basis = new Basis(needs.length);
    [this.duals, this.rest, this.image] = [0, 1, 2].map(() => new Float64Array(needs.length));
    this.first = 2 * needs.length;
    needs.forEach((_, row) => this.addColumn(0, [[row, -1]], Infinity));
    needs.forEach((_, row) => this.addColumn(SHORTAGE_COST, [[row, 1]], Infinity));
  }

  /** Entries are pairs of row and amount. Returns the column's number. */
  addColumn(cost: number, entries: [number, number][], most: number): number {
    for (const [row, amount] of entries) {
      this.rows.push(row);
      this.amounts.push(amount);
    }
    this.starts.push(this.rows.length);
    this.upper.push(most);
    for (const list of [this.lower, this.values, this.reduced, this.marks]) list.push(0);
    return this.costs.push(cost) - 1 - this.first;
  }

  valueOf(column: number): number {
    return this.values[this.first + column];
  }

  boundsOf(column: number): [number, number] {
    return [this.lower[this.first + column], this.upper[this.first + column]];
  }

  setBounds(column: number, lower: number, upper: number): void {
    this.lower[this.first + column] = lower;
    this.upper[this.first + column] = upper;
  }

  /** At the last solve's duals, for any column. */
  reducedCost(column: number): number {
    return this.costs[this.first + column] - this.dot(this.first + column, this.duals, 0);
  }

  takeWork(): number {
    const { work } = this;
    this.work = 0;
    return work;
  }

  /** A proven bound on the cost with these columns alone. It is the optimum unless it is above `enough`. */
  solve(columns: readonly number[], enough: number): number {
    const { size } = this.basis;
    this.begin(columns);
    this.isSolved = false;
    for (let pivots = 0; pivots < 50 * size; pivots++) {
      const row = this.worstRow();
      this.work += (2 * size * size + 8 * this.freeCount) / STEPS_A_MICROSECOND;
      if (row < 0) {
        this.isSolved = this.basis.variables.every((own) => own < size || own >= this.first || this.values[own] < 1e-6);
        break;
      }
      if (this.objective() > enough || !this.pivotOut(row)) break;
    }
    return this.provenBound(columns);
  }

  private dot(variable: number, vector: Float64Array, offset: number): number {
    const { starts, rows, amounts } = this;
    let total = 0;
    for (let at = starts[variable]; at < starts[variable + 1]; at++) total += amounts[at] * vector[offset + rows[at]];
    return total;
  }

  private updateDuals(): void {
    const { size, variables, inverse } = this.basis;
    const { duals } = this;
    duals.fill(0);
    for (let row = 0; row < size; row++) {
      const cost = this.costs[variables[row]];
      if (cost !== 0) for (let entry = 0; entry < size; entry++) duals[entry] += cost * inverse[row * size + entry];
    }
  }

  private take(variable: number, amount: number): void {
    const { starts, rows, amounts, rest } = this;
    for (let at = starts[variable]; at < starts[variable + 1]; at++) rest[rows[at]] -= amount * amounts[at];
    this.spent += amount * this.costs[variable];
  }

  /** Puts each nonbasic variable at the bound that its reduced cost asks for, which makes any basis dual feasible. */
  private begin(columns: readonly number[]): void {
    const { marks, first, reduced, values } = this;
    const mark = ++this.solves;
    if (this.free.length < marks.length) {
      [this.free, this.eligible] = [0, 1].map(() => new Int32Array(2 * marks.length));
      this.slopes = new Float64Array(2 * marks.length);
    }
    this.updateDuals();
    this.rest.set(this.needs);
    this.spent = this.freeCount = 0;
    // A basic variable that takes no part keeps this mark, and is held to 0.
    for (const variable of this.basis.variables) marks[variable] = -1 - mark;
    for (let index = 0; index < first + columns.length; index++) {
      const variable = index < first ? index : first + columns[index - first];
      if (marks[variable] === -1 - mark) {
        marks[variable] = mark;
        continue;
      }
      marks[variable] = mark;
      this.free[this.freeCount++] = variable;
      reduced[variable] = this.costs[variable] - this.dot(variable, this.duals, 0);
      values[variable] = variable >= first && reduced[variable] < -TIED ? this.upper[variable] : this.lower[variable];
      if (values[variable] !== 0) this.take(variable, values[variable]);
    }
  }

  private upperOf(variable: number): number {
    return this.marks[variable] === this.solves ? this.upper[variable] : 0;
  }

  /** Works out the basic values, and picks the row to mend by steepest edge. Negative when all are within bounds. */
  private worstRow(): number {
    const { basis } = this;
    let [worst, steepest] = [-1, 0];
    for (let row = 0; row < basis.size; row++) {
      const variable = basis.variables[row];
      const value = (this.values[variable] = basis.rowTimes(row, this.rest));
      const excess = Math.max(this.lower[variable] - value, value - this.upperOf(variable));
      const steepness = excess > FEASIBLE ? (excess * excess) / basis.squaredNorm(row) : 0;
      if (steepness > steepest) {
        worst = row;
        steepest = steepness;
      }
    }
    return worst;
  }

  private objective(): number {
    let total = this.spent;
    for (const variable of this.basis.variables) total += this.costs[variable] * this.values[variable];
    return total;
  }

  /** The ratio test with long steps: a variable that cannot mend the row alone goes to its other bound instead. */
  private chooseEntering(count: number, excess: number): number {
    const { eligible, free, slopes, reduced, values, lower, upper } = this;
    for (let left = count; left > 0; left--) {
      let [best, least] = [0, Infinity];
      for (let index = 0; index < left; index++) {
        const ratio = (Math.abs(reduced[free[eligible[index]]]) + TIED) / Math.abs(slopes[eligible[index]]);
        if (ratio < least) {
          best = index;
          least = ratio;
        }
      }
      const place = eligible[best];
      const variable = free[place];
      excess -= Math.abs(slopes[place]) * (upper[variable] - lower[variable]);
      if (excess <= FEASIBLE) return place;
      const other = values[variable] === lower[variable] ? upper[variable] : lower[variable];
      this.take(variable, other - values[variable]);
      values[variable] = other;
      eligible[best] = eligible[left - 1];
    }
    return -1;
  }

  private pivotOut(row: number): boolean {
    const { basis, free, slopes, reduced, values, lower, image } = this;
    const leaving = basis.variables[row];
    const isLow = values[leaving] < lower[leaving];
    const target = isLow ? lower[leaving] : this.upperOf(leaving);
    let count = 0;
    for (let place = 0; place < this.freeCount; place++) {
      const variable = free[place];
      const slope = (slopes[place] = this.dot(variable, basis.inverse, row * basis.size));
      const helps = isLow === (values[variable] === lower[variable]) ? -slope : slope;
      if (helps > LEAST_PIVOT) this.eligible[count++] = place;
    }
    const chosen = this.chooseEntering(count, Math.abs(values[leaving] - target));
    if (chosen < 0) return false;

    const entering = free[chosen];
    const step = reduced[entering] / slopes[chosen];
    for (let place = 0; place < this.freeCount; place++) reduced[free[place]] -= step * slopes[place];
    for (let other = 0; other < basis.size; other++)
      image[other] = this.dot(entering, basis.inverse, other * basis.size);
    basis.pivot(row, entering, image);
    this.take(entering, -values[entering]);
    this.take(leaving, target);
    values[leaving] = target;
    reduced[leaving] = -step;
    free[chosen] = this.marks[leaving] === this.solves ? leaving : free[--this.freeCount];
    return true;
  }

  /** Weak duality, which holds for any duals between 0 and the cost of a shortage. */
  private provenBound(columns: readonly number[]): number {
    const { duals, first } = this;
    this.updateDuals();
    let bound = 0;
    for (let row = 0; row < duals.length; row++) {
      duals[row] = Math.min(Math.max(duals[row] || 0, 0), SHORTAGE_COST);
      bound += duals[row] * this.needs[row];
    }
    for (const column of columns) {
      const reduced = this.reducedCost(column);
      bound += reduced * (reduced < 0 ? this.upper[first + column] : this.lower[first + column]);
    }
    return bound;
  }
}
