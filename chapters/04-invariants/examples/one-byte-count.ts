function handlesLeftAtZero(count: Uint8Array | Uint8ClampedArray): number {
  let handles = 0
  for (; handles < 300; handles++) count[0]! += 1
  for (; count[0]! > 0; handles--) count[0]! -= 1
  return handles
}

console.log('wrapping:  ', handlesLeftAtZero(new Uint8Array(1)))
console.log('saturating:', handlesLeftAtZero(new Uint8ClampedArray(1)))
console.log('2^53 + 1 is 2^53:', 2 ** 53 + 1 === 2 ** 53)
