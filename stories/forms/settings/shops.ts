import { jane, type Changes, type Output } from 'jane-forms';

export const shop = jane.form({
  name: jane.field().maxLength(40),
  // A cleared box is `null`, which clears the column.
  email: jane.field().label('Contact email').email().nullable(),
  freeDeliveryFrom: jane.field().parse('numeric', { currency: 'EUR' }).positive().maxDecimals(2).nullable(),
  offersPickup: jane.checkbox().label('Customers can collect their orders'),
});

export type Shop = Output<typeof shop> & { id: number };

export const SHOPS: Shop[] = [
  { id: 1, name: 'Harbour Street', email: 'harbour@example.com', freeDeliveryFrom: 50, offersPickup: true },
  { id: 2, name: 'Old Town', email: null, freeDeliveryFrom: 35, offersPickup: false },
  { id: 3, name: 'Airport', email: 'airport@example.com', freeDeliveryFrom: null, offersPickup: true },
];

/** Stands in for a PATCH: it merges the changes into the record, checks the result and returns it. */
export async function patchShop(stored: Shop, changes: Changes<typeof shop>): Promise<Shop> {
  await new Promise((resolve) => setTimeout(resolve, 300));
  const result = shop.check({ ...stored, ...changes });
  if (!result.ok) throw new Error('The server refused the changes.');
  return { ...result.value, id: stored.id };
}
