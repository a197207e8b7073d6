import { MyRc } from 'reinventing-rc'
import { appendAll, SharedFile } from '../shared-file.ts'

const log = MyRc.new(
  new SharedFile({
    appendFile: async (text) => console.log(`wrote ${text}`),
    close: async () => console.log('closed'),
  }),
)

await Promise.all([appendAll(log, ['linting']), log.dropAsync()])
