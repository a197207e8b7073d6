import { openHandles } from '../expectations.helper.ts'

/** How many strong handles have been made on this heap and not yet consumed. */
export function liveHandles(heap) {
  return openHandles(heap, 'strong').length
}
