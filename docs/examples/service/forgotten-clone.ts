// @leaks
import { MyRc } from 'reinventing-rc'

using config = MyRc.new({ port: 8080 })
const forRequest = config.clone() // wrong: const, where using was meant
console.log(forRequest.value.port)
