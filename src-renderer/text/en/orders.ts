export const orders = {
  add: 'New order',
  unnamed: 'Unnamed order',
  number: 'Order number',
  customer: 'Customer',
  due: 'Due date',
  dueOn: (day: string): string => `due ${day}`,
  pieces: 'Pieces',
  noPieces: 'Type the first piece in the row below.',
  label: 'Label',
  followVein: 'Follow vein',
  plan: 'Plan this order',
  empty: { title: 'No orders yet', advice: 'Add an order and type its pieces. It is saved as you type.' },
  noMaterials: {
    title: 'There are no materials yet',
    advice: 'Each piece needs one before it can be planned.',
    action: 'Go to Stock',
  },
};
