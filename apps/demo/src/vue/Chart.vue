<script setup lang="ts" generic="Data">
import { useTemplateRef, watchPostEffect } from 'vue'
import { useRenderLog } from './use-render-log.ts'

const { data, draw } = defineProps<{ title: string; data: Data; draw: (data: Data) => Element }>()
const canvas = useTemplateRef<HTMLElement>('canvas')
useRenderLog('charts', canvas)
watchPostEffect(() => canvas.value?.replaceChildren(draw(data)))
</script>

<template>
  <figure>
    <figcaption>{{ title }}</figcaption>
    <div ref="canvas" />
  </figure>
</template>
