<script setup lang="ts">
import { nextTick, ref, useTemplateRef, watch } from 'vue'
import { LinkError, toFragment } from '../../../../src/site/browser/playground/link.ts'

const props = defineProps<{ source: string }>()

const message = ref('')
/** Set only when the reader has to copy it by hand. */
const link = ref('')
const field = useTemplateRef('field')

// A link holds the text as it was.
watch(
  () => props.source,
  () => (message.value = link.value = ''),
)

async function share(): Promise<void> {
  try {
    await copy(`${location.origin}${location.pathname}#${toFragment(props.source)}`)
  } catch (error) {
    if (!(error instanceof LinkError)) throw error
    message.value = error.message
  }
}

async function copy(address: string): Promise<void> {
  try {
    // Without HTTPS there is no clipboard at all.
    await navigator.clipboard.writeText(address)
    link.value = ''
    message.value = 'Link copied. The program is in the link itself, and on no server.'
  } catch {
    link.value = address
    message.value = 'The browser would not copy the link. Copy it from here:'
    await nextTick()
    field.value?.focus()
  }
}
</script>

<template>
  <button type="button" class="bench-button" @click="share">Copy link</button>
  <div class="pg-share">
    <div role="status">{{ message }}</div>
    <input
      v-if="link"
      ref="field"
      :value="link"
      readonly
      aria-label="Link to this program"
      @focus="field?.select()"
    />
  </div>
</template>
