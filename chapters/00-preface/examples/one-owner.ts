import { LogFile } from './file.ts'

function serve(request: string): void {
  using log = new LogFile('app.log')
  if (request === '') return
  log.write(request)
}

serve('GET /')
serve('')
