<script setup lang="ts">
import { moved, trackFill } from '../query/controls.ts'
import { type Range, type Scale, describeRange } from '../query/options.ts'

const { scale, range } = defineProps<{ scale: Scale; range: Range }>()
const emit = defineEmits<{ change: [range: Range] }>()

function move(end: number, input: HTMLInputElement): void {
  const next = moved(range, end, scale.stops[input.valueAsNumber])
  if (next) emit('change', next)
  // Nothing will render, so Vue would leave the thumb where it was dragged to.
  else input.valueAsNumber = scale.stops.indexOf(range[end])
}
</script>

<template>
  <fieldset>
    <legend>{{ scale.label }} <span>{{ describeRange(scale, range) }}</span></legend>
    <div class="slider">
      <div class="track"><div :style="trackFill(scale, range)" /></div>
      <input
        v-for="(stop, end) in range"
        :key="end"
        type="range"
        :max="scale.stops.length - 1"
        :value="scale.stops.indexOf(stop)"
        :aria-label="`${scale.label} ${end ? 'to' : 'from'}`"
        :aria-valuetext="`${scale.format(stop)} ${scale.unit}`"
        @input="move(end, $event.target as HTMLInputElement)"
      />
    </div>
  </fieldset>
</template>
