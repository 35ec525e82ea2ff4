import type { Kind } from '../../../src-main/domain/job/job.ts';
import { isMethodName, suits, type MethodName, type MethodOption } from '../../../src-main/domain/job/methods.ts';
import type { Input } from '../../../src-main/shop/api.ts';
import { read } from '../../text/index.ts';

/** The choices under Advanced. They last until the window closes, and "Plan again" uses them too. */
export class Advanced {
  setupText = $state('');
  options = $state.raw<Partial<Record<MethodOption, string>>>({});
  private method = $state<MethodName>('auto');

  /** Null while the text is no amount. */
  get setupCost(): number | null {
    const cents = read.moneyCell(this.setupText) || 0;
    return typeof cents === 'number' ? cents / 100 : null;
  }

  methodFor(kind: Kind): MethodName {
    return suits(this.method, kind) ? this.method : 'auto';
  }

  isDefault(kind: Kind): boolean {
    return this.methodFor(kind) === 'auto' && this.setupCost === 0;
  }

  chooseMethod(name: string): void {
    if (isMethodName(name)) this.method = name;
    this.options = {};
  }

  chooseOption(option: MethodOption, choice: string): void {
    this.options = { ...this.options, [option]: choice };
  }

  request(kind: Kind): Pick<Input<'planning.start'>, 'method' | 'setupCost'> {
    const name = this.methodFor(kind);
    return { method: { name, options: name === this.method ? this.options : {} }, setupCost: this.setupCost ?? 0 };
  }
}
