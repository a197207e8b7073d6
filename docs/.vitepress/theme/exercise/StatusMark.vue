<script setup lang="ts">
import type { TestResult } from '../../../../src/runner/verdict.ts'

defineProps<{ status: TestResult['status'] }>()

const signs = { passed: '✓', failed: '✗', 'not-run': '·' }
const labels = { passed: 'Passed:', failed: 'Failed:', 'not-run': 'Not run:' }
</script>

<template>
  <span class="status-mark" :class="status" role="img" :aria-label="labels[status]">{{
    signs[status]
  }}</span>
</template>
