export const figure = (amount: number): string => amount.toLocaleString('pt-BR');

/** The form that agrees with an amount. Each word of a phrase takes an "s" unless `many` is given. */
export const agree = (amount: number, one: string, many = one.replace(/\p{L}+/gu, '$&s')): string =>
  amount === 1 ? one : many;

export const count = (amount: number, one: string, many?: string): string =>
  `${figure(amount)} ${agree(amount, one, many)}`;
