import { describe, expect, test } from 'vitest'
import { buildWeak } from '../../chapters/03-weak/contract.suite.ts'
import { underCheckedHeap } from '../../chapters/leak-check.helper.ts'
import { inheritTests } from '../../chapters/stage.helper.ts'
import * as yours from './never-freed.ts'

describe('two strong handles and a weak one', () => {
  const heap = underCheckedHeap()

  test.each(['weak, strong, strong', 'strong, weak, strong', 'strong, strong, weak'])(
    'the block is freed when the drops go %s',
    (order) => {
      const log = []
      const rc = yours.MyRc.new('file', (value) => log.push(value))
      const handles = { strong: [rc, rc.clone()], weak: [yours.MyRc.downgrade(rc)] }
      for (const kind of order.split(', ')) handles[kind].pop().drop()
      heap().assertNoLeaks()
      expect(log, 'destroyed values').toEqual(['file'])
    },
  )
})

inheritTests(buildWeak, yours)
