// The stepper and the byte view in Chromium, on a page that holds every state they can draw.
import axe from 'axe-core'
import { expect, test } from 'vitest'
import { inChromium } from './browser.ts'
import { page as markdown } from './small-book.ts'

const MARKUP = '<img src=x> {{ 1 + 1 }}'

export const stepperFiles = {
  'docs/heaps.md': markdown('Heaps', '@stepper leak.ts', '@stepper trap.ts', '@bytes leak.ts'),
  'docs/leak.ts': `// @leaks
import { MyRc } from 'reinventing-rc'
const a = MyRc.new('${MARKUP}')
const b = a.clone()
const weak = MyRc.downgrade(a)
console.log(a.value)
${'\n'.repeat(40)}a.drop()
b.drop()
`,
  'docs/trap.ts': `// @throws use after free
import * as heap from 'reinventing-rc/heap'
const aGuardWithAVeryLongName = {}
const block = heap.allocateUninit<object>()
heap.initialise(block, { text: 'a value too long for one line', aGuardWithAVeryLongName })
heap.handleBegan(aGuardWithAVeryLongName, block, 'borrowed')
heap.note(block, 'visits 1')
heap.moveOut(block)
heap.free(block)
console.log(block.strong)
`,
}

export function stepperTests(host) {
  inChromium('the stepper', defineTests, host)
}

function defineTests(visitor) {
  async function open(width, options = {}) {
    const viewport = { width, height: 800 }
    const page = await visitor.open('/heaps.html', {
      viewport,
      reducedMotion: 'reduce',
      ...options,
    })
    if (options.javaScriptEnabled !== false) await page.locator('.line.current').nth(1).waitFor()
    const steppers = await page.getByRole('group', { name: 'Heap stepper' }).all()
    return { page, steppers, stepper: steppers[0] }
  }

  test('buttons, keys and the slider move the mark, the drawing and the sentence', async () => {
    const { page, stepper } = await open(1280)
    const says = () => stepper.locator('[aria-live]').textContent()
    const marked = () => stepper.locator('.line.current').allTextContents()

    await stepper.getByRole('button', { name: 'Next' }).click()
    expect(await marked()).toEqual(['const b = a.clone()'])
    expect(await says()).toContain('b is a new strong handle')
    expect(await stepper.locator('.hs-drawing .hs-arrow.strong').count()).toBe(2)
    expect(await stepper.locator('.by').textContent()).toBe('+1')

    await page.keyboard.press('End')
    expect(await says()).toContain('1 block leaked')
    await page.keyboard.press('ArrowRight')
    await page.keyboard.press('ArrowLeft')
    expect(await says()).toContain('implicit weak')

    await stepper.getByRole('slider').focus()
    await page.keyboard.press('Home')
    await page.keyboard.press('ArrowRight')
    expect(await stepper.getByRole('slider').inputValue()).toBe('2')
  })

  test('output appears as it is printed, and as text', async () => {
    const { stepper } = await open(1280)
    const printed = stepper.locator('.hs-output samp:visible')
    await stepper.getByRole('slider').fill('3')
    expect(await printed.count()).toBe(0)
    await stepper.getByRole('slider').fill('4')
    expect(await printed.allTextContents()).toEqual([MARKUP])
    expect(await stepper.locator('img').count()).toBe(0)
  })

  test.each([375, 1280])(
    'at %i px the controls stay still and all stays in view',
    async (width) => {
      const { page, steppers } = await open(width)
      await page.evaluate(() => document.fonts.ready)
      for (const stepper of steppers) {
        const views = await stepper.evaluate(async (root) => {
          const box = (selector) => root.querySelector(selector)?.getBoundingClientRect()
          const seen = []
          for (let left = Number(root.querySelector('input').max); left > 0; left--) {
            const [line, code, drawing] = ['.line.current', 'pre', '.hs-drawing'].map(box)
            const texts = [...root.querySelectorAll('.hs-drawing text:not(:empty)')]
            seen.push({
              controls: Math.round(box('.next').top - root.getBoundingClientRect().top),
              lineInView: !line || (line.top >= code.top && line.bottom <= code.bottom),
              textInView: texts.every(
                (text) => text.getBoundingClientRect().right <= drawing.right,
              ),
              width: document.documentElement.scrollWidth,
            })
            root.querySelector('.next').click()
            await new Promise(requestAnimationFrame)
          }
          return seen
        })
        const expected = { controls: views[0].controls, lineInView: true, textInView: true, width }
        expect(views).toEqual(views.map(() => expected))
      }
      const [code, drawing] = await Promise.all(
        ['.hs-code', '.hs-canvas'].map((part) => steppers[0].locator(part).boundingBox()),
      )
      expect(code.y === drawing.y ? 'beside' : 'above').toBe(width === 375 ? 'above' : 'beside')
    },
  )

  test.each(['light', 'dark'])('axe finds no fault in %s', async (colorScheme) => {
    const { page, steppers } = await open(375, { colorScheme })
    for (const stepper of steppers) await stepper.getByRole('slider').press('End')
    await page.evaluate(axe.source)
    const { violations } = await page.evaluate(() => window.axe.run('.heap-stepper, .byte-view'))
    expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([])
  })

  test('nothing is animated for a reader who asks for less motion', async () => {
    const animation = async (reducedMotion) => {
      const { stepper } = await open(1280, { reducedMotion })
      return stepper.locator('.hs-block').evaluate((block) => getComputedStyle(block).animationName)
    }
    expect(await animation('reduce')).toBe('none')
    expect(await animation('no-preference')).not.toBe('none')
  })

  test('with scripts off, the first step and the bytes are drawn', async () => {
    const { page, stepper } = await open(1280, { javaScriptEnabled: false })
    expect(await stepper.getByRole('img', { name: /strong 1, weak 1/ }).isVisible()).toBe(true)
    expect(await page.locator('.byte-view tr.weak').textContent()).toContain('0100000000000000')
  })
}
