import { MyRc } from 'reinventing-rc'

export interface Texture {
  name: string
  pixels: number
}

/** The size of a texture, at 4 bytes to the pixel. `texture` is lent. */
export function bytesOf(texture: MyRc<Texture>): number {
  // TODO: is this clone needed?
  using own = texture.clone()
  return own.value.pixels * 4
}

/** Returns the only handle to `texture`. If it is empty, destroys it and throws. */
export function load(
  texture: Texture,
  destroy: (texture: Texture) => void,
): MyRc<Texture> {
  using loaded = MyRc.new(texture, destroy)
  if (bytesOf(loaded) === 0) throw new RangeError(`${texture.name} is empty`)
  // TODO: is this clone needed?
  return loaded.clone()
}

/** Textures in the order in which they are drawn. The layer owns each of them. */
export class Layer {
  #textures: MyRc<Texture>[] = []

  /** Adds a texture. The handle is lent. */
  add(texture: MyRc<Texture>): void {
    // TODO: is this clone needed?
    this.#textures.push(texture.clone())
  }

  /** Adds a texture, and consumes the handle. */
  take(texture: MyRc<Texture>): void {
    // TODO: is this clone needed?
    this.#textures.push(texture.clone())
    texture.drop()
  }

  /** The sum of the textures' sizes. */
  get bytes(): number {
    let sum = 0
    for (const texture of this.#textures) {
      // TODO: is this clone needed?
      using own = texture.clone()
      sum += bytesOf(own)
    }
    return sum
  }

  /** Puts every texture at the end of another layer, and leaves this one empty. */
  mergeInto(other: Layer): void {
    // TODO: are the clones that this makes needed?
    for (const texture of this.#textures) other.add(texture)
    this.clear()
  }

  /** Calls `paint` with one texture, if it is there. `paint` may clear this layer. */
  draw(index: number, paint: (texture: Readonly<Texture>) => void): void {
    // TODO: is this clone needed?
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
