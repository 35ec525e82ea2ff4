export const figure = (amount: number): string => amount.toLocaleString('en-GB');
export const count = (amount: number, noun: string): string => `${figure(amount)} ${noun}${amount === 1 ? '' : 's'}`;
