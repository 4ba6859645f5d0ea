<script setup lang="ts" generic="Data">
import { useTemplateRef, watchPostEffect } from 'vue'
import { useRenderLog } from './use-render-log.ts'

const { data, draw } = defineProps<{
  title: string
  data: Data
  draw: (canvas: Element, data: Data) => void
}>()
const canvas = useTemplateRef<HTMLElement>('canvas')
useRenderLog('charts', canvas)
watchPostEffect(() => {
  if (canvas.value) draw(canvas.value, data)
})
</script>

<template>
  <figure>
    <figcaption>{{ title }}</figcaption>
    <div ref="canvas" />
  </figure>
</template>
