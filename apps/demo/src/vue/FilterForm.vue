<script setup lang="ts">
import { filter } from '../actions.ts'
import { originChoices, toggled } from '../query/controls.ts'
import { DELAY, DISTANCE, GROUPINGS, SORTS } from '../query/options.ts'
import type { Filters } from '../query/query.ts'
import Choice from './Choice.vue'
import RangeSlider from './RangeSlider.vue'

defineProps<{ query: Filters }>()
</script>

<template>
  <div class="filters">
    <fieldset class="origins">
      <legend>From <span>{{ [...query.origins].join(', ') || 'anywhere' }}</span></legend>
      <button
        v-for="code in originChoices(query.origins)"
        :key="code"
        :aria-pressed="query.origins.has(code)"
        @click="filter({ origins: toggled(query.origins, code) })"
      >
        {{ code }}
      </button>
    </fieldset>
    <RangeSlider :scale="DELAY" :range="query.delay" @change="(delay) => filter({ delay })" />
    <RangeSlider :scale="DISTANCE" :range="query.distance" @change="(distance) => filter({ distance })" />
    <Choice
      label="Rank"
      :options="GROUPINGS"
      :value="query.grouping"
      @change="(grouping) => filter({ grouping })"
    />
    <Choice label="Sort" :options="SORTS" :value="query.sort" @change="(sort) => filter({ sort })" />
  </div>
</template>
