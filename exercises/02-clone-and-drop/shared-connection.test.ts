import { MyRc } from 'reinventing-rc'
import { describe, expect, test } from 'vitest'
import { underCheckedHeap } from '../../chapters/leak-check.helper.ts'
import { join, say, share } from './shared-connection.ts'

/** A connection that logs what is done to it, and cannot send the line `failOn`. */
function fakeConnection(failOn) {
  const log = []
  const socket = {
    send(line) {
      if (log.includes('closed')) throw new Error(`"${line}" was sent after close`)
      if (line === failOn) throw new Error('the network is down')
      log.push(line)
    },
    close() {
      expect(this === socket, 'whether close was called as a method').toBe(true)
      log.push('closed')
    },
  }
  return { socket, log }
}

describe('a shared connection', () => {
  underCheckedHeap()

  test('share closes the connection once, at its last drop', () => {
    const { socket, log } = fakeConnection()
    const first = share(socket)
    const second = first.clone()
    first.drop()
    expect(log, 'the log while one handle is left').toEqual([])
    second.drop()
    expect(log, 'the log after the last drop').toEqual(['closed'])
  })

  test('join sends JOIN, and takes one share of its own', () => {
    const { socket, log } = fakeConnection()
    using connection = share(socket)
    using channel = join(connection, '#rust')
    expect(log).toEqual(['JOIN #rust'])
    expect(channel.value.name).toBe('#rust')
    expect(MyRc.strongCount(connection), 'owners: the caller and the channel').toBe(2)
  })

  test("a channel's last drop sends PART, and gives its share back", () => {
    const { socket, log } = fakeConnection()
    using connection = share(socket)
    const channel = join(connection, '#zig')
    channel.clone().drop()
    expect(log, 'the log while the channel has a handle').toEqual(['JOIN #zig'])
    channel.drop()
    expect(log, 'the log after its last drop').toEqual(['JOIN #zig', 'PART #zig'])
    expect(MyRc.strongCount(connection), 'owners once the channel is gone').toBe(1)
  })

  test('say sends a line, and changes no count', () => {
    const { socket, log } = fakeConnection()
    using connection = share(socket)
    using channel = join(connection, '#rust')
    say(channel, 'hello')
    say(channel, 'anyone here?')
    expect(log.slice(1)).toEqual(['SAY #rust hello', 'SAY #rust anyone here?'])
    expect(MyRc.strongCount(channel), 'owners of the channel').toBe(1)
    expect(MyRc.strongCount(connection), 'owners of the connection').toBe(2)
  })

  test('the last channel to leave sends PART before the connection closes', () => {
    for (const [first, last] of [
      ['#a', '#b'],
      ['#b', '#a'],
    ]) {
      const { socket, log } = fakeConnection()
      const connection = share(socket)
      const channels = { '#a': join(connection, '#a'), '#b': join(connection, '#b') }
      connection.drop()
      channels[first].drop()
      say(channels[last], 'bye')
      channels[last].drop()
      expect(log.slice(2)).toEqual([
        `PART ${first}`,
        `SAY ${last} bye`,
        `PART ${last}`,
        'closed',
      ])
    }
  })

  test('a channel keeps to its own connection', () => {
    const [home, work] = [fakeConnection(), fakeConnection()]
    using toHome = share(home.socket)
    using toWork = share(work.socket)
    using family = join(toHome, '#family')
    using _team = join(toWork, '#team')
    say(family, 'late again')
    expect(home.log).toEqual(['JOIN #family', 'SAY #family late again'])
    expect(work.log).toEqual(['JOIN #team'])
  })

  test('a join that fails keeps no share, and sends no PART', () => {
    const { socket, log } = fakeConnection('JOIN #rust')
    using connection = share(socket)
    expect(() => join(connection, '#rust')).toThrow('the network is down')
    expect(MyRc.strongCount(connection), 'owners after the failed join').toBe(1)
    expect(log, 'the log after the failed join').toEqual([])
  })

  test('a say that fails changes no count', () => {
    const { socket } = fakeConnection('SAY #rust hello')
    using connection = share(socket)
    using channel = join(connection, '#rust')
    expect(() => say(channel, 'hello')).toThrow('the network is down')
    expect(MyRc.strongCount(channel), 'owners of the channel').toBe(1)
    expect(MyRc.strongCount(connection), 'owners of the connection').toBe(2)
  })
})
