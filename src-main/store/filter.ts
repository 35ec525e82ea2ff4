import { searchWords } from '../domain/records/search.ts';

/** The WHERE clause of a search, built from the parts of a query that are given. */
export class Filter {
  readonly values: (string | number)[] = [];
  private readonly conditions: string[];

  constructor(among = 'deleted_at IS NULL') {
    this.conditions = [among];
  }

  get where(): string {
    return `WHERE ${this.conditions.join(' AND ')}`;
  }

  /** `condition` has one parameter. */
  add(condition: string, value: string | number | undefined): this {
    if (value === undefined) return this;
    this.conditions.push(condition);
    this.values.push(value);
    return this;
  }

  oneOf(column: string, list: readonly (string | number)[] | undefined): this {
    return this.add(`${column} IN (SELECT value FROM json_each(?))`, list && JSON.stringify(list));
  }

  holding(column: string, text = ''): this {
    for (const word of searchWords(text)) this.add(`instr(${column}, ?)`, word);
    return this;
  }
}
