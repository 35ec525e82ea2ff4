import { InputError } from '../domain/faults/input-error.ts';
import { describeExcess, PRINT_LIMITS, type Excess, type PrintLimit } from '../domain/faults/print-limits.ts';

export class TooMuchToPrint extends InputError {
  readonly excess: Excess;

  constructor(excess: Excess) {
    super([{ field: '', cause: describeExcess(excess) }]);
    this.excess = excess;
  }
}

export function requireWithin(limit: PrintLimit, count: number): void {
  const most = PRINT_LIMITS[limit];
  if (count > most) throw new TooMuchToPrint({ limit, count, most });
}
