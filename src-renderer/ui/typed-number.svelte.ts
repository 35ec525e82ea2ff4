import type { NumberRule } from './number-rules.ts';

export interface NumberProps<Value> {
  rule: NumberRule<Value>;
  value: Value;
  onchange: (value: Value) => void;
}

/** The text in a field whose value is saved as it is typed, and never while it breaks its rule. */
export class TypedNumber<Value> {
  /** `isBad` is judged as it is typed, since refused text must not come to look saved when the unit changes. */
  private last = $state.raw<{ text: string; isBad: boolean; made: Value } | null>(null);
  private before: { value: Value } | undefined;
  private readonly props: () => NumberProps<Value>;

  constructor(props: () => NumberProps<Value>) {
    this.props = props;
  }

  /** It gives way to a value that another window has set. */
  private get typed(): typeof this.last {
    return this.last?.made === this.props().value ? this.last : null;
  }

  get text(): string {
    const { rule, value } = this.props();
    return this.typed?.text ?? rule.show(value);
  }

  get problem(): string | undefined {
    return this.typed?.isBad ? this.props().rule.problem(this.text) : undefined;
  }

  type(input: string): void {
    const { rule, value, onchange } = this.props();
    if (!this.typed || !this.before) this.before = { value };
    const read = rule.read(input);
    // On the way to a refused "500", "50" was accepted. It must not stay in force.
    this.last = { text: input, isBad: read === undefined, made: read === undefined ? this.before.value : read };
    onchange(this.last.made);
  }

  leave(): void {
    this.before = undefined;
    if (!this.typed?.isBad) this.last = null;
  }
}
