import { z } from 'zod';
import type { Sandbox } from '../sandbox';
import { Table } from '../table';
import { WIDGET_ERROR_CODES, WidgetError, type WidgetErrorCode } from './messages';

export const plannedErrorSchema = z.object({ code: z.enum(WIDGET_ERROR_CODES) });

const planned = new Table<{ id: 'next'; code: WidgetErrorCode }>('planned_widget_error');

/** Makes the next widget fail. Some codes, such as `InvalidAccountStatus`, arise no other way. */
export function planWidgetError(sandbox: Sandbox, code: WidgetErrorCode) {
  planned.save(sandbox, { id: 'next', code });
}

export function raisePlannedError(sandbox: Sandbox) {
  const error = planned.find(sandbox, 'next');
  if (!error) return;
  planned.delete(sandbox, error.id);
  throw new WidgetError(error.code, 'The sandbox was told to raise this error.');
}
