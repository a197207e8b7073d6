export function roundUp(size: number, alignment: number): number {
  return Math.ceil(size / alignment) * alignment
}
