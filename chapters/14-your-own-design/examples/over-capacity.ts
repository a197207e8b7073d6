import { BoundedCache } from '../bounded-cache.ts'

let loaded = 0
using cache = new BoundedCache({ load: () => ++loaded, unload: () => (loaded -= 1) }, 1)

using _old = cache.get('sky')
cache.invalidate('sky')
using _fresh = cache.get('sky')
console.log(`capacity 1, loaded ${loaded}`)
