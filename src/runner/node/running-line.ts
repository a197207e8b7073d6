import type { Debugger } from 'node:inspector'
import type { Worker } from 'node:worker_threads'

const PATIENCE_MS = 2000

type Reply =
  | { method: 'Debugger.scriptParsed'; params: Debugger.ScriptParsedEventDataType }
  | { method: 'Debugger.paused'; params: Debugger.PausedEventDataType }
  | { method?: undefined }

/**
 * The line of `file` that a busy worker is running. It asks the debugger, in this process and with
 * no port, and leaves the worker paused. Gives up quietly: the verdict stands without a line.
 */
export async function runningLine(worker: Worker, file: string): Promise<number | undefined> {
  if (!process.features.inspector) return undefined
  const { Session } = await import('node:inspector')
  const session = new Session()
  session.connect()

  return new Promise((resolve) => {
    setTimeout(() => resolve(undefined), PATIENCE_MS)
    let scriptId: string | undefined

    session.on('NodeWorker.attachedToWorker', ({ params: { sessionId, workerInfo } }) => {
      if (!workerInfo.title.startsWith(`[worker ${worker.threadId}]`)) return
      for (const [id, method] of ['Debugger.enable', 'Debugger.pause'].entries()) {
        const message = JSON.stringify({ id, method })
        session.post('NodeWorker.sendMessageToWorker', { sessionId, message })
      }
    })
    session.on('NodeWorker.receivedMessageFromWorker', ({ params }) => {
      const reply = JSON.parse(params.message) as Reply
      if (reply.method === 'Debugger.scriptParsed' && reply.params.url === file) {
        scriptId = reply.params.scriptId
      } else if (reply.method === 'Debugger.paused') {
        const frame = reply.params.callFrames.find((it) => it.location.scriptId === scriptId)
        resolve(frame && frame.location.lineNumber + 1)
      }
    })
    session.post('NodeWorker.enable', { waitForDebuggerOnStart: false })
  })
}
