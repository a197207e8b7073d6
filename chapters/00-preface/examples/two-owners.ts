import { MyRc } from 'reinventing-rc'
import { LogFile } from './file.ts'

function serve(request: string): () => void {
  using log = MyRc.new(new LogFile('app.log'))
  log.value.write(request)

  const uploadLog = log.clone()
  return () => {
    uploadLog.value.write('upload done')
    uploadLog.drop()
  }
}

const finishUpload = serve('PUT /photo')
finishUpload()
