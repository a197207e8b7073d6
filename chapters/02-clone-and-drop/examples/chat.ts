import { join, say, share } from '../shared-connection.ts'

const socket = { port: 6667, send: console.log, close: () => console.log('closed') }
using connection = share(socket)

const channel = join(connection, '#rust')
say(channel, 'hello')
channel.drop()

connection.value.send('QUIT')
