import { MyRc } from 'reinventing-rc'

export interface Texture {
  name: string
  pixels: number
}

/** The size of a texture, at 4 bytes to the pixel. `texture` is lent. */
export function bytesOf(texture: MyRc<Texture>): number {
  // The caller's handle keeps the value alive until we return.
  return texture.value.pixels * 4
}

/** Returns the only handle to `texture`. If it is empty, destroys it and throws. */
export function load(
  texture: Texture,
  destroy: (texture: Texture) => void,
): MyRc<Texture> {
  using loaded = MyRc.new(texture, destroy)
  if (bytesOf(loaded) === 0) throw new RangeError(`${texture.name} is empty`)
  // Our share is about to end, so the caller can have it.
  return loaded.move()
}

/** Textures in the order in which they are drawn. The layer owns each of them. */
export class Layer {
  #textures: MyRc<Texture>[] = []

  /** Adds a texture. The handle is lent. */
  add(texture: MyRc<Texture>): void {
    // Needed: there is one more owner than before.
    this.#textures.push(texture.clone())
  }

  /** Adds a texture, and consumes the handle. */
  take(texture: MyRc<Texture>): void {
    this.#textures.push(texture.move())
  }

  /** The sum of the textures' sizes. */
  get bytes(): number {
    return this.#textures.reduce((sum, texture) => sum + bytesOf(texture), 0)
  }

  /** Puts every texture at the end of another layer, and leaves this one empty. */
  mergeInto(other: Layer): void {
    for (const texture of this.#textures.splice(0)) other.take(texture)
  }

  /** Calls `paint` with one texture, if it is there. `paint` may clear this layer. */
  draw(index: number, paint: (texture: Readonly<Texture>) => void): void {
    // Needed: `paint` can drop the layer's handle, which may be the last.
    using texture = this.#textures[index]?.clone()
    if (texture) paint(texture.value)
  }

  clear(): void {
    for (const texture of this.#textures.splice(0)) texture.drop()
  }

  [Symbol.dispose](): void {
    this.clear()
  }
}
