import { EventEmitter } from 'node:events'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, onTestFinished, test, vi } from 'vitest'
import { watchSaves } from './saves.ts'

const silent = Object.assign(new EventEmitter(), { close: async () => {} })
vi.mock('chokidar', () => ({ watch: () => silent }))

test('a save is noticed when file events fail and never come', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'rc-saves-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  const onSave = vi.fn()
  onTestFinished(watchSaves(join(folder, 'a.ts'), onSave))

  silent.emit('error', new Error('ENOSPC: System limit for number of file watchers reached'))
  writeFileSync(join(folder, 'a.ts'), 'saved')
  await vi.waitFor(() => expect(onSave).toHaveBeenCalledOnce(), 30_000)
})
