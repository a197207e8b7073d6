// @throws is not a function
import { MessageChannel, receiveMessageOnPort } from 'node:worker_threads'
import { MyRc } from 'reinventing-rc'

// A channel is how a thread talks to a worker. Here we hold both ends.
const { port1: toWorker, port2: inWorker } = new MessageChannel()
using texture = MyRc.new('grass')
toWorker.postMessage(texture)

const arrived: MyRc<string> = receiveMessageOnPort(inWorker)?.message
console.log(arrived, arrived.value)
arrived.drop()
