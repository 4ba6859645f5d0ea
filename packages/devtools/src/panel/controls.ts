import { type ComponentChild, h } from 'preact'

interface TabsProps {
  readonly label: string
  readonly tabs: readonly string[]
  readonly selected: string
  readonly onSelect: (tab: string) => void
}

export function Tabs({ label, tabs, selected, onSelect }: TabsProps): ComponentChild {
  function onKeyDown(event: KeyboardEvent): void {
    const at = positionAfter(event, tabs.indexOf(selected), tabs.length, 'ArrowLeft', 'ArrowRight')
    if (at === undefined) return
    onSelect(tabs[at])
    ;((event.currentTarget as Element).children[at] as HTMLElement).focus()
  }
  const buttons = tabs.map((tab) => {
    const isSelected = tab === selected
    const onClick = (): void => onSelect(tab)
    return h(
      'button',
      { role: 'tab', 'aria-selected': isSelected, tabIndex: isSelected ? 0 : -1, onClick },
      tab,
    )
  })
  return h('div', { role: 'tablist', 'aria-label': label, onKeyDown }, buttons)
}

/** Where a key moves the selection in a list, if it is one that does. The event is then used up. */
export function positionAfter(
  event: KeyboardEvent,
  position: number,
  length: number,
  back = 'ArrowUp',
  forward = 'ArrowDown',
): number | undefined {
  const steps: Partial<Record<string, number>> = {
    [back]: -1,
    [forward]: 1,
    PageUp: -10,
    PageDown: 10,
    Home: -length,
    End: length,
  }
  const step = steps[event.key]
  if (step === undefined || !length) return undefined
  event.preventDefault()
  return Math.max(0, Math.min(length - 1, position + step))
}

/** Scrolls the list that has had this event to its item at a position. */
export function reveal(event: Event, position: number): void {
  ;(event.currentTarget as Element).children[position].scrollIntoView({ block: 'nearest' })
}

export function SearchBox({ label, text, onText }: SearchProps): ComponentChild {
  return h('input', {
    type: 'search',
    'aria-label': label,
    placeholder: label,
    value: text,
    onInput: (event: Event) => onText((event.currentTarget as HTMLInputElement).value),
    onKeyDown(event: KeyboardEvent) {
      if (event.key !== 'Escape' || !text) return
      event.preventDefault()
      onText('')
    },
  })
}

interface SearchProps {
  readonly label: string
  readonly text: string
  readonly onText: (text: string) => void
}

/** A time of day, to the millisecond. */
export function clock(time: number): string {
  const date = new Date(time)
  return `${date.toTimeString().slice(0, 8)}.${String(date.getMilliseconds()).padStart(3, '0')}`
}
