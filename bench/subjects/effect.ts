// An RcRef has no handles. An owner is a scope that has got the value, and a drop closes it.
import * as Effect from 'effect/Effect'
import * as Exit from 'effect/Exit'
import * as RcRef from 'effect/RcRef'
import * as Scope from 'effect/Scope'
import { namesIn, type Subject } from './subject.ts'

interface Owner {
  ref: RcRef.RcRef<unknown>
  scope: Scope.Closeable
  value: unknown
}

function own(ref: RcRef.RcRef<unknown>): Owner {
  const scope = Scope.makeUnsafe()
  return { ref, scope, value: Effect.runSync(Scope.provide(RcRef.get(ref), scope)) }
}

function create<T>(value: T, release: (value: T) => Effect.Effect<void>): Owner {
  const acquire = Effect.acquireRelease(Effect.succeed(value), release)
  return own(Effect.runSync(Scope.provide(RcRef.make({ acquire }), Scope.makeUnsafe())))
}

export default {
  create: (value, destroy) => create(value, (value) => Effect.sync(() => destroy(value))),
  clone: (owner) => own(owner.ref),
  drop: (owner) => Effect.runSync(Scope.close(owner.scope, Exit.void)),
  read: (owner) => owner.value,
  closeAsync: (close) =>
    Effect.runPromise(Scope.close(create(null, () => Effect.promise(close)).scope, Exit.void)),
  names: () => namesIn(RcRef),
  slow: true,
} satisfies Subject<Owner>
