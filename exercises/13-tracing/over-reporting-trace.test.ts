import { MyRc } from 'reinventing-rc'
import { collectCycles, traced } from 'reinventing-rc/tracing'
import { beforeEach, describe, expect, test } from 'vitest'
import { underCheckedHeap } from '../../chapters/leak-check.helper.ts'
import { Panel, Theme } from './over-reporting-trace.ts'

function openAndCloseDialog(theme) {
  using left = traced(new Panel(theme))
  using right = traced(new Panel(theme))
  left.value.link(right)
  right.value.link(left)
}

describe('panels and their theme', () => {
  underCheckedHeap()
  // Garbage that a failed test left behind must not be counted against the next.
  beforeEach(() => void collectCycles())

  test("collecting a closed dialog leaves the application's theme alive", () => {
    using theme = traced(new Theme('teal'))
    openAndCloseDialog(theme)
    expect(collectCycles(), 'the two panels, and nothing else').toEqual({
      collected: 2,
      zombies: 0,
    })
    expect(theme.value.colour).toBe('teal')
    expect(MyRc.strongCount(theme), 'owners of the theme afterwards').toBe(1)
  })

  test('a panel keeps its theme after the application lets go of it', () => {
    const theme = traced(new Theme('teal'))
    using panel = traced(new Panel(theme))
    theme.drop()
    expect(collectCycles().collected).toBe(0)
    expect(panel.value.colour).toBe('teal')
  })

  test('a theme and its preview are collected together, once neither is held', () => {
    const theme = traced(new Theme('teal'))
    const preview = traced(new Panel(theme))
    theme.value.addPreview(preview)
    preview.drop()
    expect(collectCycles().collected, 'collected while the theme is held').toBe(0)
    theme.drop()
    expect(collectCycles(), 'is every handle that a panel owns reported?').toEqual({
      collected: 2,
      zombies: 0,
    })
  })
})
