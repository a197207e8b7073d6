import { setFlagsFromString } from 'node:v8'
import { runInNewContext } from 'node:vm'
import { describe, expect, test } from 'vitest'
import { tick } from '../my-rc/handles.helper.ts'
import { MyRc } from '../my-rc/index.ts'
import { collectors, graphOf } from './graph.helper.ts'
import { blockOf } from './member.ts'

setFlagsFromString('--expose-gc')
const collectGarbage = runInNewContext('gc')

async function isKept(ref) {
  await tick()
  collectGarbage()
  return ref.deref() !== undefined
}

describe.each(collectors)('%s', (_, kind) => {
  test('a zombie keeps no value', async () => {
    const g = graphOf(kind)
    const smuggled = []
    const [rc] = g.ring(g.node('a', ({ links }) => smuggled.push(links.pop())))
    const value = new WeakRef(rc.value)
    expect(await isKept(value)).toBe(true)
    g.release(rc)
    expect(await isKept(value)).toBe(false)
    expect(MyRc.strongCount(smuggled[0])).toBe(1)
  })

  test('nothing keeps a block after its last drop, with no collection', async () => {
    const g = graphOf(kind)
    using child = g.node('child')
    const rc = g.node('parent')
    g.link(rc, child)
    const block = new WeakRef(blockOf(rc))
    rc.drop()
    expect(await isKept(block)).toBe(false)
  })
})
