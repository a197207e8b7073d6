import { describe, expect, test } from 'vitest'
import { underCheckedHeap } from '../../chapters/leak-check.helper.ts'
import { Camera, LightMeter, MotionDetector, watch } from './camera-stalls.ts'

const brightest = (pixels) => Math.max(...pixels)

describe('a doorbell', () => {
  underCheckedHeap()

  test('it watches an empty street for as long as you like', () => {
    using camera = new Camera(2)
    using detector = new MotionDetector()
    using meter = new LightMeter(brightest)
    for (const level of [7, 7, 7, 7]) {
      expect(watch(camera, detector, meter, [level])).toBeUndefined()
    }
  })

  test('it goes on watching after visitors have come and gone', () => {
    using camera = new Camera(2)
    using detector = new MotionDetector()
    using meter = new LightMeter(brightest)
    const told = []
    for (const level of [7, 9, 9, 9, 2, 2]) {
      told.push(watch(camera, detector, meter, [level]))
    }
    expect(told.filter(Boolean)).toEqual([
      'frame 2: motion in daylight',
      'frame 5: motion in the dark',
    ])
  })

  test('a frame keeps its pixels, and the camera makes no extra buffer', () => {
    using camera = new Camera(1)
    using frame = camera.capture([1])
    expect(() => camera.capture([2])).toThrow('Every buffer is in use')
    expect(frame.value.pixels.value).toEqual([1])
  })

  test('the meter measures each frame once, and no frame gets the reading of another', () => {
    let measured = 0
    using camera = new Camera(2)
    using meter = new LightMeter((pixels) => (measured++, brightest(pixels)))
    for (const level of [1, 5]) {
      using a = camera.capture([level])
      using b = camera.capture([level + 1])
      const levels = [a, b, a, b].map(
        (frame) => (meter.tidy(), meter.brightness(frame)),
      )
      expect(levels).toEqual([level, level + 1, level, level + 1])
    }
    expect(measured, 'measurements of four frames').toBe(4)
  })

  test('tidying keeps a reading for just as long as its frame lives', () => {
    using camera = new Camera(1)
    using meter = new LightMeter(brightest)
    const frame = camera.capture([1])
    meter.brightness(frame)
    expect(meter.tidy(), 'readings while the frame lives').toBe(1)
    frame.drop()
    expect(meter.tidy(), 'readings once it has gone').toBe(0)
  })
})
