import { batch, createStore } from '@selfsame/selectors'

// The compiler drops this, so the lines that the browser runs are not the lines of this file.
interface Shop {
  readonly owner: string
  readonly stock: Record<string, number>
  readonly isOpen: boolean
}

export const shop = createStore<Shop>({ owner: 'Ann', stock: { tea: 1, jam: 1 }, isOpen: true })

export function restock(item: string): void {
  shop.update((draft) => {
    draft.stock[item]++
  })
}

const wrapped = (action: () => void): (() => void) => action

export const closeShop = wrapped(() => {
  shop.at('isOpen').set(false)
})

export function handOver(owner: string): void {
  batch(() => {
    shop.at('owner').set(owner)
    restock('jam')
  })
}
