import { createFormStore, jane, type FieldHandle, type FormStoreOptions } from 'jane-forms';
import markup from './donation.html?raw';

export const donation = jane.form({
  email: jane.field().email(),
  amount: jane.field().parse('numeric', { currency: 'EUR' }).min(5).maxDecimals(2),
});

/** Edits go to the field, and its state comes back to the page. */
function bind(field: FieldHandle<string>, input: HTMLInputElement, message: Element) {
  function render() {
    const state = field.getState();
    if (input.value !== state.input) input.value = state.input;
    input.ariaInvalid = state.userMessage ? 'true' : null;
    message.textContent = state.userMessage ?? '';
  }
  input.addEventListener('input', () => field.setInput(input.value));
  input.addEventListener('blur', () => field.touch());
  field.subscribe(render);
  render();
}

/** Puts the form in `host`. The store and its listeners go when the elements do. */
export function mountDonation(host: HTMLElement, options: FormStoreOptions<typeof donation>): void {
  host.innerHTML = markup;
  const store = createFormStore(donation, options);

  for (const [key, field] of Object.entries(store.fields)) {
    const input = host.querySelector<HTMLInputElement>(`#${key}`);
    const message = host.querySelector(`#${key}-message`);
    if (input && message) bind(field, input, message);
  }

  store.subscribe(() => {
    host.querySelector('.alert')?.replaceChildren(store.getStatus().userMessage ?? '');
  });

  host.querySelector('form')?.addEventListener('submit', async (event) => {
    event.preventDefault();
    if (!(await store.submit())) host.querySelector<HTMLElement>('[aria-invalid]')?.focus();
  });
}
