// npm start [-- --port n]
import { attempt } from './command-line.ts'
import { startBook, startCommand } from './site/start-book.ts'

await attempt(async () => void (await startBook(startCommand().parse().opts())))
