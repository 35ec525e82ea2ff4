import type { EditingApi } from './api/editing.ts';
import type { HandlerTable } from './handlers.ts';
import type { Session } from './session.ts';

export const editingHandlers = (_session: Session): Pick<HandlerTable, keyof EditingApi> => ({});
