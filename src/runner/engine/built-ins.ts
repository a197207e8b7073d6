// Written by built-ins.test.ts, from the compiler's types.

/** The globals of an answer's language, each with its members and its prototype's. */
export const BUILT_INS: Record<string, string> = {
  AggregateError: 'cause errors message name stack',
  Array:
    'at concat copyWithin entries every fill filter find findIndex findLast findLastIndex flat flatMap forEach from includes indexOf isArray join keys lastIndexOf length map of pop push reduce reduceRight reverse shift slice some sort splice toReversed toSorted toSpliced unshift values with',
  ArrayBuffer: 'byteLength isView slice',
  AsyncDisposableStack: 'adopt defer disposeAsync disposed move use',
  Atomics: 'add and compareExchange exchange isLockFree load notify or store sub wait xor',
  BigInt: 'asIntN asUintN',
  BigInt64Array: 'BYTES_PER_ELEMENT',
  BigUint64Array: 'BYTES_PER_ELEMENT',
  Boolean: '',
  DataView:
    'buffer byteLength byteOffset getBigInt64 getBigUint64 getFloat32 getFloat64 getInt16 getInt32 getInt8 getUint16 getUint32 getUint8 setBigInt64 setBigUint64 setFloat32 setFloat64 setInt16 setInt32 setInt8 setUint16 setUint32 setUint8',
  Date: 'UTC getDate getDay getFullYear getHours getMilliseconds getMinutes getMonth getSeconds getTime getTimezoneOffset getUTCDate getUTCDay getUTCFullYear getUTCHours getUTCMilliseconds getUTCMinutes getUTCMonth getUTCSeconds now parse setDate setFullYear setHours setMilliseconds setMinutes setMonth setSeconds setTime setUTCDate setUTCFullYear setUTCHours setUTCMilliseconds setUTCMinutes setUTCMonth setUTCSeconds toDateString toISOString toJSON toLocaleDateString toLocaleTimeString toTimeString toUTCString',
  DisposableStack: 'adopt defer dispose disposed move use',
  Error: 'cause message name stack',
  EvalError: 'cause message name stack',
  FinalizationRegistry: 'register unregister',
  Float32Array: 'BYTES_PER_ELEMENT',
  Float64Array: 'BYTES_PER_ELEMENT',
  Function: 'apply arguments bind call caller length name',
  Infinity: '',
  Int16Array: 'BYTES_PER_ELEMENT',
  Int32Array: 'BYTES_PER_ELEMENT',
  Int8Array: 'BYTES_PER_ELEMENT',
  Intl: 'Collator DateTimeFormat DisplayNames ListFormat Locale NumberFormat PluralRules RelativeTimeFormat Segmenter getCanonicalLocales supportedValuesOf',
  JSON: 'parse stringify',
  Map: 'clear delete entries forEach get has keys set size values',
  Math: 'E LN10 LN2 LOG10E LOG2E PI SQRT1_2 SQRT2 abs acos acosh asin asinh atan atan2 atanh cbrt ceil clz32 cos cosh exp expm1 floor fround hypot imul log log10 log1p log2 max min pow random round sign sin sinh sqrt tan tanh trunc',
  NaN: '',
  Number:
    'EPSILON MAX_SAFE_INTEGER MAX_VALUE MIN_SAFE_INTEGER MIN_VALUE NEGATIVE_INFINITY NaN POSITIVE_INFINITY isFinite isInteger isNaN isSafeInteger parseFloat parseInt toExponential toFixed toPrecision',
  Object:
    'assign create defineProperties defineProperty entries freeze fromEntries getOwnPropertyDescriptor getOwnPropertyDescriptors getOwnPropertyNames getOwnPropertySymbols getPrototypeOf hasOwn is isExtensible isFrozen isSealed keys preventExtensions seal setPrototypeOf values',
  Promise: 'all allSettled any catch finally race reject resolve then',
  Proxy: 'revocable',
  RangeError: 'cause message name stack',
  ReferenceError: 'cause message name stack',
  Reflect:
    'apply construct defineProperty deleteProperty get getOwnPropertyDescriptor getPrototypeOf has isExtensible ownKeys preventExtensions set setPrototypeOf',
  RegExp:
    "$& $' $+ $1 $2 $3 $4 $5 $6 $7 $8 $9 $_ $` compile dotAll exec flags global hasIndices ignoreCase input lastIndex lastMatch lastParen leftContext multiline rightContext source sticky test unicode",
  Set: 'add clear delete entries forEach has keys size values',
  SharedArrayBuffer: 'byteLength slice',
  String:
    'anchor at big blink bold charAt charCodeAt codePointAt concat endsWith fixed fontcolor fontsize fromCharCode fromCodePoint includes indexOf italics lastIndexOf length link localeCompare match matchAll normalize padEnd padStart raw repeat replace replaceAll search slice small split startsWith strike sub substr substring sup toLocaleLowerCase toLocaleUpperCase toLowerCase toUpperCase trim trimEnd trimLeft trimRight trimStart',
  SuppressedError: 'cause error message name stack suppressed',
  Symbol:
    'asyncDispose asyncIterator description dispose for hasInstance isConcatSpreadable iterator keyFor match matchAll replace search species split toPrimitive toStringTag unscopables',
  SyntaxError: 'cause message name stack',
  TypeError: 'cause message name stack',
  URIError: 'cause message name stack',
  Uint16Array: 'BYTES_PER_ELEMENT',
  Uint32Array: 'BYTES_PER_ELEMENT',
  Uint8Array: 'BYTES_PER_ELEMENT',
  Uint8ClampedArray: 'BYTES_PER_ELEMENT',
  WeakMap: 'delete get has set',
  WeakRef: 'deref',
  WeakSet: 'add delete has',
  decodeURI: '',
  decodeURIComponent: '',
  encodeURI: '',
  encodeURIComponent: '',
  escape: '',
  eval: '',
  globalThis: '',
  isFinite: '',
  isNaN: '',
  parseFloat: '',
  parseInt: '',
  undefined: '',
  unescape: '',
}

/** What has been added to them since. It only helps to word a message. */
export const NEWER =
  'Array.fromAsync ArrayBuffer.prototype.detached ArrayBuffer.prototype.maxByteLength ArrayBuffer.prototype.resizable ArrayBuffer.prototype.resize ArrayBuffer.prototype.transfer ArrayBuffer.prototype.transferToFixedLength Atomics.pause Atomics.waitAsync DataView.prototype.getFloat16 DataView.prototype.setFloat16 Date.prototype.toTemporalInstant Error.isError EvalError.isError Intl.DurationFormat Iterator.from Iterator.prototype.drop Iterator.prototype.every Iterator.prototype.filter Iterator.prototype.find Iterator.prototype.flatMap Iterator.prototype.forEach Iterator.prototype.map Iterator.prototype.next Iterator.prototype.reduce Iterator.prototype.return Iterator.prototype.some Iterator.prototype.take Iterator.prototype.throw Iterator.prototype.toArray Map.groupBy Map.prototype.getOrInsert Map.prototype.getOrInsertComputed Math.f16round Object.groupBy Promise.try Promise.withResolvers RangeError.isError ReferenceError.isError RegExp.escape RegExp.prototype.unicodeSets Set.prototype.difference Set.prototype.intersection Set.prototype.isDisjointFrom Set.prototype.isSubsetOf Set.prototype.isSupersetOf Set.prototype.symmetricDifference Set.prototype.union SharedArrayBuffer.prototype.grow SharedArrayBuffer.prototype.growable SharedArrayBuffer.prototype.maxByteLength String.prototype.isWellFormed String.prototype.toWellFormed Symbol.metadata SyntaxError.isError TypeError.isError URIError.isError Uint8Array.fromBase64 Uint8Array.fromHex Uint8Array.prototype.setFromBase64 Uint8Array.prototype.setFromHex Uint8Array.prototype.toBase64 Uint8Array.prototype.toHex WeakMap.prototype.getOrInsert WeakMap.prototype.getOrInsertComputed'.split(
    ' ',
  )
