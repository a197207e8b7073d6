import type { Theme } from 'vitepress'
import DefaultTheme from 'vitepress/theme-without-fonts'
import { defineComponent, h } from 'vue'
import { watchHovers } from './hover-types.ts'
import { useMarks } from './progress/marks.ts'
import '@fontsource-variable/source-code-pro/wght.css'
import '@fontsource-variable/source-serif-4/wght.css'
import '@fontsource-variable/source-serif-4/wght-italic.css'
import './styles/palette.css'
import './styles/layout.css'
import './styles/prose.css'
import './styles/code.css'
import './styles/practice.css'
import './styles/reference.css'
import './styles/bench.css'
import './styles/home.css'
import './playground/example-link.css'
import './progress/marks.css'

export default {
  extends: DefaultTheme,
  Layout: defineComponent(() => {
    useMarks()
    return () => h(DefaultTheme.Layout)
  }),
  enhanceApp(): void {
    if (typeof document !== 'undefined') watchHovers()
  },
} satisfies Theme
