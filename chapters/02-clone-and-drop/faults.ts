import type { Fault, WrongAnswer } from '../fault.ts'

const sharedConnection = 'chapters/02-clone-and-drop/shared-connection.ts'
const glue = 'chapters/02-clone-and-drop/drop-fields.ts'
const earlyReturn = 'chapters/02-clone-and-drop/early-return.ts'

export const faults: Fault[] = [
  {
    id: 'clone-to-read',
    file: sharedConnection,
    find: 'connection.value.send(`SAY',
    replace: 'connection.clone().value.send(`SAY',
    example: 'examples/chat.ts',
    symptom: 'was never dropped',
    rejectedBy: ['shared-connection'],
  },
  {
    id: 'no-drop-glue',
    file: sharedConnection,
    find: '  dropFields(channel)\n',
    replace: '',
    example: 'examples/chat.ts',
    symptom: 'without dropping it',
    rejectedBy: ['shared-connection'],
  },
  {
    id: 'kept-a-lent-handle',
    file: sharedConnection,
    find: '{ name, connection: connection.clone() }',
    replace: '{ name, connection }',
    example: 'examples/chat.ts',
    symptom: 'already dropped or moved',
    rejectedBy: ['shared-connection'],
  },
  {
    id: 'destroy-at-every-drop',
    find: 'if (block.strong > 0) return',
    replace: 'if (block.strong > 0) return dropInPlace(block)',
    example: 'examples/clone-and-drop.ts',
    symptom: 'was read after its value was destroyed',
    rejectedBy: ['build-clone-and-drop'],
  },
  {
    id: 'free-without-destroy',
    find: '    dropInPlace(block)\n',
    replace: '',
    example: 'examples/clone-and-drop.ts',
    symptom: 'was freed with its value still alive',
    rejectedBy: ['build-clone-and-drop'],
  },
  {
    id: 'uncounted-clone',
    find: '    block.strong += 1\n',
    replace: '',
    example: 'examples/clone-and-drop.ts',
    symptom: 'was never counted',
    rejectedBy: ['build-clone-and-drop'],
  },
  {
    id: 'early-return',
    file: earlyReturn,
    find: 'using file = openShared(open, path) // dropped on every way out, unless it is moved',
    replace: 'const file = openShared(open, path)',
    example: 'examples/playlist.ts',
    symptom: 'was never dropped',
    rejectedBy: ['early-return'],
  },
]

export const wrongAnswers: WrongAnswer[] = [
  {
    id: 'ptr-eq-compares-handles',
    find: 'a.#live() === b.#live()',
    replace: 'a.#live() === b.#live() && a === b',
    rejectedBy: ['build-clone-and-drop'],
  },
  {
    id: 'heap-not-told-of-the-end',
    find: '    handleEnded(this)\n',
    replace: '',
    rejectedBy: ['build-clone-and-drop'],
  },
  {
    id: 'move-is-clone',
    find: 'return new MyRc(this.#take())',
    replace: 'return this.clone()',
    rejectedBy: ['build-clone-and-drop'],
  },
  {
    id: 'move-is-clone-and-drop',
    find: 'return new MyRc(this.#take())',
    replace: 'const moved = this.clone(); this.drop(); return moved',
    rejectedBy: ['build-clone-and-drop'],
  },
  {
    id: 'dispose-always-drops',
    find: 'if (!this.#consumed) this.drop()',
    replace: 'this.drop()',
    rejectedBy: ['build-clone-and-drop'],
  },
  {
    id: 'dispose-swallows-errors',
    find: 'if (!this.#consumed) this.drop()',
    replace: 'try { this.drop() } catch {}',
    rejectedBy: ['build-clone-and-drop'],
  },
  {
    id: 'clone-before-join',
    file: sharedConnection,
    find: 'connection.value.send(`JOIN ${name}`)\n  return MyRc.new({ name, connection: connection.clone() }, leave)',
    replace:
      'const own = connection.clone()\n  own.value.send(`JOIN ${name}`)\n  return MyRc.new({ name, connection: own }, leave)',
    rejectedBy: ['shared-connection'],
  },
  {
    id: 'close-without-asking',
    file: sharedConnection,
    find: 'dropFields(channel)',
    replace: 'channel.connection.value.close()\n  dropFields(channel)',
    rejectedBy: ['shared-connection'],
  },
  {
    id: 'drop-before-each-return',
    file: earlyReturn,
    find: `using file = openShared(open, path) // dropped on every way out, unless it is moved
  const { format, seconds } = file.value.readTags()`,
    replace: `const file = openShared(open, path)
  const { format, seconds } = file.value.readTags()
  if (format !== 'wave' || seconds === 0) file.drop()`,
    rejectedBy: ['early-return'],
  },
  {
    id: 'return-without-move',
    file: earlyReturn,
    find: 'return file.move()',
    replace: 'return file',
    rejectedBy: ['early-return'],
  },
  {
    id: 'move-resets-the-count',
    find: 'return new MyRc(this.#take())',
    replace:
      'const block = this.#take()\n    block.strong = 1\n    return new MyRc(block)',
    rejectedBy: ['build-clone-and-drop'],
  },
  {
    id: 'dispose-does-not-consume',
    find: 'if (!this.#consumed) this.drop()',
    replace: 'if (this.#consumed) return\n    this.drop()\n    this.#consumed = false',
    rejectedBy: ['build-clone-and-drop'],
  },
  {
    id: 'automatic-glue',
    find: '    dropInPlace(block)\n',
    replace:
      '    const fields = Object.values(block.value ?? {})\n    dropInPlace(block)\n    for (const field of fields) if (field instanceof MyRc) field[Symbol.dispose]()\n',
    rejectedBy: ['build-clone-and-drop'],
  },
  {
    id: 'damaged-files-skipped',
    file: earlyReturn,
    find: 'using track = openTrack(open, path)',
    replace:
      'let opened\n    try { opened = openTrack(open, path) } catch {}\n    using track = opened',
    rejectedBy: ['early-return'],
  },
  {
    id: 'only-jpeg-turned-down',
    file: earlyReturn,
    find: "format !== 'wave'",
    replace: "format === 'jpeg'",
    rejectedBy: ['early-return'],
  },
  {
    id: 'dispose-swallows-rc-errors',
    find: 'if (!this.#consumed) this.drop()',
    replace:
      'try { this.drop() } catch (error) { if (!(error instanceof RcError)) throw error }',
    rejectedBy: ['build-clone-and-drop'],
  },
  {
    id: 'close-loses-this',
    file: sharedConnection,
    find: '(value) => value.close()',
    replace: 'connection.close',
    rejectedBy: ['shared-connection'],
  },
  {
    id: 'glue-disposes-as-it-walks',
    file: glue,
    find: 'return [field as Disposable]',
    replace: 'return ((field as Disposable)[Symbol.dispose](), [])',
    rejectedBy: ['drop-glue'],
  },
  {
    id: 'glue-comes-back-to-its-value',
    file: glue,
    find: 'new Set([value])',
    replace: 'new Set()',
    rejectedBy: ['drop-glue'],
  },
  {
    id: 'glue-enters-any-object',
    file: glue,
    find: 'isContainer(field) ? disposablesIn(field, seen) : []',
    replace: 'disposablesIn(field, seen)',
    rejectedBy: ['drop-glue'],
  },
  {
    id: 'glue-forgets-map-keys',
    file: glue,
    find: '[...holder].flat()',
    replace: '[...holder.values()]',
    rejectedBy: ['drop-glue'],
  },
]
