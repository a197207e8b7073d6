import type { Figure } from './results.ts'

/** The noise between runs is in the third digit, so prose shows two. */
export function formatRatio(ratio: number, digits = 2): string {
  return `${significant(ratio, digits)}×`
}

export function formatFigure({ value, unit }: Figure): string {
  if (unit === 'count') return value.toLocaleString('en-GB')
  if (unit === 'bytes' && value >= 1e5) return `${significant(value / 1e6, 2)} MB`
  if (unit === 'bytes') return `${value.toLocaleString('en-GB')} bytes`
  if (value >= 1e9) return `${significant(value / 1e9, 2)} s`
  if (value >= 1e6) return `${significant(value / 1e6, 2)} ms`
  return value < 1000 ? `${significant(value, 2)} ns` : `${significant(value / 1000, 2)} µs`
}

function significant(value: number, digits: number): string {
  const options = { minimumSignificantDigits: digits, maximumSignificantDigits: digits }
  return value.toLocaleString('en-GB', options)
}
