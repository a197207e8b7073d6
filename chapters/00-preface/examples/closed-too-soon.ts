// @throws app.log is closed
import { LogFile } from './file.ts'

function serve(request: string): () => void {
  using log = new LogFile('app.log')
  log.write(request)
  return () => log.write('upload done')
}

const finishUpload = serve('PUT /photo')
finishUpload()
