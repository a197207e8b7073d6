/** How many strong handles have been made on this heap and not yet consumed. */
export function liveHandles(heap) {
  const count = (type) =>
    heap.events.filter((event) => event.type === type && event.kind === 'strong').length
  return count('handle-began') - count('handle-ended')
}
