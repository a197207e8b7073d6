import { describe, expect, test } from 'vitest'
import { makeMut } from '../../chapters/06-copy-on-write/contract.suite.ts'
import { underCheckedHeap } from '../../chapters/leak-check.helper.ts'
import { inheritTests } from '../../chapters/stage.helper.ts'
import * as yours from './weak-sees-write.ts'

describe('panels that watch a page through weak handles', () => {
  underCheckedHeap()

  test.each([1, 2, 3])('with %i open, no panel sees the edit', (open) => {
    using page = yours.MyRc.new({ text: 'one' })
    const panels = Array.from({ length: open }, () => yours.MyRc.downgrade(page))
    {
      using guard = yours.MyRc.makeMut(page, (old) => ({ ...old }))
      guard.value.text += ' two'
    }
    for (const panel of panels) {
      using seen = panel.upgrade()
      expect(seen?.value.text, 'what a weak handle from before finds').toBeUndefined()
      panel.drop()
    }
    expect(page.value.text).toBe('one two')
  })
})

inheritTests(makeMut, yours)
